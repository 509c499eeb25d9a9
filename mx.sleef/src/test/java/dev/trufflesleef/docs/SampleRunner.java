package dev.trufflesleef.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.trufflesleef.polyglot.SleefMath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.tools.ToolProvider;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Value;

/** Runs a sample as a whole program in this JVM, and returns what it prints. */
final class SampleRunner implements AutoCloseable {
    static final Set<String> LANGUAGES = Set.of("java", "js", "python", "ruby", "sleef");

    // Samples are short, and compiling them would only take a core away.
    private final Engine engine = Engine.newBuilder()
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    private final Path scratch;

    SampleRunner(Path scratch) {
        this.scratch = scratch;
    }

    String run(Sample sample) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(bytes, true, UTF_8)) {
            if (sample.language().equals("java")) {
                runJava(compile(sample.code()), out);
            } else {
                runGuest(sample, out);
            }
        }
        return bytes.toString(UTF_8);
    }

    private void runGuest(Sample sample, PrintStream out) {
        try (Context context = Context.newBuilder()
                .engine(engine)
                .allowAllAccess(true)
                .out(out)
                .build()) {
            if (sample.language().equals("sleef")) {
                Value value = context.eval("sleef", sample.code());
                out.println(value.isNumber() ? value.asDouble() : value);
            } else {
                SleefMath.install(context, sample.language());
                context.eval(sample.language(), sample.code());
            }
        }
    }

    private Path compile(String code) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "sample");
        Path source = Files.writeString(folder.resolve("Sample.java"), code);
        OutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "--add-modules=jdk.incubator.vector", source.toString());
        assertEquals(0, status, messages::toString);
        return folder;
    }

    private static void runJava(Path classes, PrintStream out) throws IOException, ReflectiveOperationException {
        PrintStream usualOut = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, SampleRunner.class.getClassLoader())) {
            Class<?> program = loader.loadClass("Sample");
            Constructor<?> constructor = program.getDeclaredConstructor();
            Method main = program.getDeclaredMethod("main");
            constructor.setAccessible(true);
            main.setAccessible(true);
            System.setOut(out);
            main.invoke(constructor.newInstance());
        } finally {
            System.setOut(usualOut);
        }
    }

    @Override
    public void close() {
        engine.close();
    }
}
