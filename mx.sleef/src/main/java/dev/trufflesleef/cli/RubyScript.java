package dev.trufflesleef.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs a file through the entry point of {@code truffleruby}, which prints backtraces and runs the exit hooks. */
record RubyScript(String file, List<String> arguments) implements Script {
    /** TruffleRuby leaves a source of this name out of backtraces. */
    private static final String BOOT_SOURCE = "main_boot_source";

    @Override
    public void configure(Context.Builder builder) throws IOException {
        ScriptText.refuseWideEncoding(Path.of(file));
        ScriptText.refuseBareCarriageReturns(Path.of(file));
        builder.arguments("ruby", arguments.toArray(String[]::new)).option("ruby.embedded", "false");
    }

    @Override
    public int run(Context context) {
        Source main = Source.newBuilder("ruby", "->(*args) { Truffle::Boot.main(*args) }", BOOT_SOURCE)
                .internal(true)
                .buildLiteral();
        // There is no native argc or argv.
        return context.eval(main).execute(0, 0L, "FILE", file).asInt();
    }
}
