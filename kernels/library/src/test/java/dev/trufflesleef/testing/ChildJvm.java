package dev.trufflesleef.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's main class in a JVM of its own, for flags and first calls that one JVM cannot try twice. */
public final class ChildJvm {
    public static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

    private static final int DEADLINE_MINUTES = 30;

    private ChildJvm() {}

    /** Returns the lines of output, errors included, after checking that the program succeeded. */
    public static List<String> run(String flags, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(("-XX:+UseSerialGC " + flags).strip().split(" +")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        try {
            Path log = Files.createTempFile("sleef-test", ".log");
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                assertTrue(process.waitFor(DEADLINE_MINUTES, TimeUnit.MINUTES), main + " did not end");
                String output = Files.readString(log);
                assertEquals(0, process.exitValue(), output);
                return output.lines()
                        .filter(line -> !line.startsWith("WARNING: Using incubator"))
                        .toList();
            } finally {
                process.destroyForcibly();
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
