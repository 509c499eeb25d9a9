package dev.trufflesleef.cli;

import dev.trufflesleef.polyglot.SleefMath;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs a JavaScript, Python or Ruby file with its math functions replaced.",
        footer = {"%nExample:", "  sleef run simulate.py --steps 1000"})
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--stock", description = "Leave the language's own math functions in place.")
    private boolean stock;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .js, .mjs, .cjs, .py or .rb file.")
    private String file;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "An argument for the script.")
    private List<String> arguments = List.of();

    @Override
    public Integer call() throws IOException {
        Guest guest = checkFile();
        Script script = Script.of(guest, file, arguments);
        Context.Builder builder = Context.newBuilder()
                .allowAllAccess(true)
                .option(
                        "sleef-installation.Threads",
                        Integer.toString(Runtime.getRuntime().availableProcessors()));
        script.configure(builder);
        Context context = builder.build();
        int status;
        try {
            if (stock) {
                SleefMath.provide(context, guest.id());
            } else {
                SleefMath.install(context, guest.id());
            }
            status = script.run(context);
        } catch (PolyglotException e) {
            status = report(e);
        }
        try {
            context.close();
        } catch (PolyglotException fromExitHook) {
            status = report(fromExitHook);
        }
        return status;
    }

    private Guest checkFile() throws IOException {
        Path path = Path.of(file);
        if (Files.isDirectory(path)) {
            throw usage(file + " is a folder; name the script in it");
        }
        if (!Files.exists(path)) {
            throw usage(file + ": no such file; check the path, which starts from "
                    + Path.of("").toAbsolutePath());
        }
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(file);
        }
        return Guest.ofFile(file)
                .orElseThrow(() -> usage(file + ": unknown extension; give it .js, .mjs, .cjs, .py or .rb"));
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Prints what the guest has not printed itself, and returns the exit status. */
    private static int report(PolyglotException e) {
        if (e.isExit()) {
            return e.getExitStatus();
        }
        if (e.isInternalError()) {
            throw e;
        }
        System.out.flush();
        System.err.println(e.isHostException() ? e.asHostException() : e.getMessage());
        for (PolyglotException.StackFrame frame : e.getPolyglotStackTrace()) {
            if (frame.isGuestFrame()) {
                System.err.println("    at " + frame);
            }
        }
        return 1;
    }
}
