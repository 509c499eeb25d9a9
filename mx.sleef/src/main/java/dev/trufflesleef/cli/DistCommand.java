package dev.trufflesleef.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "dist",
        description = "Writes an installation that can be moved and needs only a JDK.",
        footer = {"%nExample:", "  sleef dist ~/apps/sleef && ~/apps/sleef/bin/sleef info"})
final class DistCommand implements Callable<Integer> {
    private static final String TOOLS_JAR = "sleef-tools.jar";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder) && !(Files.isDirectory(folder) && list(folder).isEmpty())) {
            throw new ParameterException(
                    spec.commandLine(), folder + " exists and is not an empty folder; remove it or name another");
        }
        Files.createDirectories(folder);
        try {
            copyInstallation(launcherPath("sleef.home"), launcherPath("sleef.parts"), launcherPath("sleef.launcher"));
        } catch (IOException e) {
            emptyFolder();
            throw e;
        }
        spec.commandLine().getErr().println("Wrote " + folder.resolve("bin/sleef"));
        return ExitCode.OK;
    }

    /** The launcher comes last, so that an interrupted copy cannot be started. */
    private void copyInstallation(Path home, Path parts, Path launcher) throws IOException {
        Path tools = home.resolve("lib").resolve(TOOLS_JAR);
        copy(tools, "lib");
        for (String library : librariesOf(tools)) {
            copy(tools.resolveSibling(library), "lib");
        }
        for (Path jar : list(home.resolve("compiler"))) {
            copy(jar, "compiler");
        }
        try (Stream<Path> files = Files.walk(parts)) {
            for (Path part : files.filter(Files::isRegularFile).toList()) {
                copy(part, "launcher/" + parts.relativize(part.getParent()));
            }
        }
        copy(launcher, "bin");
    }

    /** From the manifest, as a checkout's folder may also hold the jars of earlier builds. */
    private static String[] librariesOf(Path tools) throws IOException {
        try (JarFile jar = new JarFile(tools.toFile())) {
            return jar.getManifest()
                    .getMainAttributes()
                    .getValue(Attributes.Name.CLASS_PATH)
                    .split(" +");
        }
    }

    private void copy(Path file, String subfolder) throws IOException {
        Path copy = Files.createDirectories(folder.resolve(subfolder)).resolve(file.getFileName());
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }

    private void emptyFolder() throws IOException {
        try (Stream<Path> written = Files.walk(folder.toRealPath()).skip(1)) {
            for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static Path launcherPath(String property) {
        String path = System.getProperty(property);
        if (path == null) {
            throw new CommandFailure("start this command through the sleef launcher");
        }
        return Path.of(path);
    }
}
