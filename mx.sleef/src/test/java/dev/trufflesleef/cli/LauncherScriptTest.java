package dev.trufflesleef.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script in a mock checkout, with a Java that prints its arguments and a Maven that counts its runs. */
class LauncherScriptTest {
    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    private Path folder;

    private Path checkout;

    @BeforeEach
    void mockCheckout() throws IOException {
        checkout = folder.toRealPath().resolve("a checkout");
        Files.createDirectories(checkout.resolve("mx.sleef/src/main"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.copy(Path.of("../sleef"), checkout.resolve("sleef"), StandardCopyOption.COPY_ATTRIBUTES);
        mockMaven("sleep 0.5; mkdir -p target/lib; touch target/lib/sleef-tools.jar");
        environment.put("PATH", folder.resolve("bin") + ":" + jdk("17.0.2").resolve("bin") + ":/usr/bin:/bin");
        environment.put("JAVA_HOME", jdk("25.0.3").toString());
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws IOException {
        assertTrue(sleef("info").err().contains("building"));
        assertEquals("", sleef("info").err());
        assertEquals(1, builds());

        Path source = Files.createFile(checkout.resolve("mx.sleef/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        sleef("info");
        assertEquals(2, builds());
    }

    @Test
    void launchesAtOnceShareOneBuild() throws IOException {
        Executor ownThread = task -> Thread.ofPlatform().start(task);
        List<CompletableFuture<Outcome>> launches = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> sleef("info"), ownThread))
                .limit(3)
                .toList();
        launches.forEach(launch -> assertEquals(0, launch.join().status()));
        assertEquals(1, builds());
    }

    @Test
    void theLockOfADeadProcessIsCleared() throws IOException {
        Process ended = new ProcessBuilder("true").start().onExit().join();
        Path lock = Files.createDirectory(checkout.resolve("target")).resolve("build.lock");
        Files.createSymbolicLink(lock, Path.of(Long.toString(ended.pid())));
        assertEquals(0, sleef("info").status());
        assertFalse(Files.exists(lock, LinkOption.NOFOLLOW_LINKS));
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws IOException {
        mockMaven("mkdir -p target/lib; touch target/lib/sleef-tools.jar; echo cannot compile; exit 1");
        Outcome outcome = sleef("info");
        outcome.assertFailure(1, "cannot compile", "the build failed");
        assertEquals("", outcome.out());
        assertEquals(1, sleef("test").status());
        sleef("info").assertFailure(1);
        assertEquals(3, builds());
    }

    @Test
    void anOldJavaHomeGivesWayToAnInstalledJdk() throws IOException {
        environment.put("JAVA_HOME", jdk("21.0.1").toString());
        String search = "installed_jdks() { ls -d \"$HOME\"/jdk/*; }; main info";
        assertTrue(sourced(search).out().startsWith("JDK 25.0.3\n"));
    }

    @Test
    void withoutAJdkItSaysWhatToInstall() {
        environment.remove("JAVA_HOME");
        sourced("installed_jdks() { :; }; main info").assertFailure(1, "no JDK 25", "set JAVA_HOME");
    }

    @Test
    void aJdkOlderThanTheCompilerRunsWithOneLine() throws IOException {
        assertTrue(sleef("info").out().contains("EnableJVMCI"));
        environment.put("JAVA_HOME", jdk("25").toString());
        Outcome outcome = sleef("info");
        outcome.assertFailure(0, "slower", "25.0.3");
        assertEquals(1, outcome.err().lines().count());
        assertFalse(outcome.out().contains("EnableJVMCI"));
    }

    @Test
    void optionsAndArgumentsArriveWhole() {
        environment.put("JAVA_OPTS", " -Xmx1g \n -Dglob=* ");
        String arguments = sleef("run", "a b.js", "", "*").out();
        assertTrue(arguments.contains("\n-Xmx1g\n-Dglob=*\n"), arguments);
        assertTrue(arguments.endsWith("\nrun\na b.js\n\n*\n"), arguments);
    }

    @Test
    void theUsersClassPathIsExtended() {
        String arguments = sleef("java", "--add-modules", "x", "-cp", "mine", "Demo", "-cp", "theirs")
                .out();
        String expected =
                "\n-cp\nmine:" + checkout + "/target/lib/sleef-tools.jar\n--add-modules\nx\nDemo\n-cp\ntheirs\n";
        assertTrue(arguments.endsWith(expected), arguments);
    }

    private Outcome sleef(String... args) {
        return run(Stream.concat(Stream.of(checkout.resolve("sleef").toString()), Stream.of(args))
                .toList());
    }

    private Outcome sourced(String commands) {
        return run(List.of("bash", "-c", "source \"$1\"; " + commands, "test", checkout + "/sleef"));
    }

    private Outcome run(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
        process.environment().clear();
        process.environment().put("HOME", folder.toString());
        process.environment().putAll(environment);
        return Outcome.of(process, folder);
    }

    private Path jdk(String version) throws IOException {
        Path home = folder.resolve("jdk").resolve(version);
        program(home.resolve("bin/java"), "printf '%s\\n' 'JDK " + version + "' \"$@\"");
        program(home.resolve("bin/javac"), "");
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
        return home;
    }

    private void mockMaven(String commands) throws IOException {
        program(folder.resolve("bin/mvn"), "echo >>\"$HOME/builds\"; " + commands);
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    private static void program(Path file, String commands) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + commands + "\n")
                .toFile()
                .setExecutable(true));
    }
}
