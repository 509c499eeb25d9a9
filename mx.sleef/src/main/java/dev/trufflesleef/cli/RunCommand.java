package dev.trufflesleef.cli;

import dev.trufflesleef.Tier;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a JavaScript, Python or Ruby file with its math functions replaced.",
        footer = {"%nExamples:", "  sleef run simulate.py --steps 1000", "  sleef run --tier precise replay.js"})
final class RunCommand implements Callable<Integer> {
    @Option(names = "--stock", description = "Leave the language's own math functions in place.")
    private boolean stock;

    @Option(
            names = "--tier",
            paramLabel = "TIER",
            description = "The functions to put in: precise (correctly rounded), default (within 1 ULP) or fast"
                    + " (within 3.5 ULP).")
    private String tier;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .js, .mjs, .cjs, .py or .rb file.")
    private String file;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "An argument for the script.")
    private List<String> arguments = List.of();

    @Override
    public Integer call() throws IOException {
        return toRun().call();
    }

    ScriptRun toRun() {
        if (stock && tier != null) {
            throw new UsageError("--stock leaves the language's math functions and --tier replaces them; give one");
        }
        return new ScriptRun(
                file,
                arguments,
                stock ? Optional.empty() : Optional.of(tier == null ? Tier.DEFAULT : ScriptRun.tierNamed(tier)));
    }
}
