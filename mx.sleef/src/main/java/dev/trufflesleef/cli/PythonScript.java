package dev.trufflesleef.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs a file through the entry point of {@code graalpy}, which prints tracebacks and sets {@code sys.path}. */
record PythonScript(String file, List<String> arguments) implements Script {
    private static final Map<String, String> OPTIONS_BY_VARIABLE = Map.of(
            "PYTHONPATH", "python.PythonPath",
            "PYTHONIOENCODING", "python.StandardStreamEncoding",
            "PYTHONWARNINGS", "python.WarnOptions",
            "PYTHONHASHSEED", "python.HashSeed");

    @Override
    public void configure(Context.Builder builder) throws IOException {
        ScriptText.refuseWideEncoding(Path.of(file));
        builder.arguments(
                        "python",
                        Stream.concat(Stream.of(file), arguments.stream()).toArray(String[]::new))
                .option("python.InputFilePath", file)
                .option("python.AlwaysRunExcepthook", "true")
                .option("python.ForceImportSite", "true")
                .option("python.InstallSignalHandlers", "true")
                .option("python.PosixModuleBackend", "native")
                .option("python.RunViaLauncher", "true")
                .option(
                        "python.UnbufferedIO",
                        Boolean.toString(!variable("PYTHONUNBUFFERED").isEmpty()));
        OPTIONS_BY_VARIABLE.forEach((name, option) -> {
            if (!variable(name).isEmpty()) {
                builder.option(option, variable(name));
            }
        });
    }

    @Override
    public int run(Context context) {
        context.eval(Source.newBuilder("python", "__graalpython__.run_path()", "<internal>")
                .internal(true)
                .buildLiteral());
        return 0;
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
