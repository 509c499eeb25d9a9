package dev.trufflesleef.cli;

import dev.trufflesleef.abi.VectorAbi;
import dev.trufflesleef.kernel.Platform;
import dev.trufflesleef.polyglot.SleefInfo;
import dev.trufflesleef.polyglot.SleefMath;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "info",
        description = "Says how this JVM computes, and how to mend what makes it slow.",
        footer = {"%nExample:", "  sleef info"})
final class InfoCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--symbols", description = "List this CPU's vector variants by their Vector Function ABI names.")
    private boolean symbols;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (symbols) {
            Platform.whyScalar().ifPresent(why -> spec.commandLine().getErr().println("Slow setting: " + why));
            VectorAbi.available().forEach(variant -> out.println(variant.symbol()));
            return;
        }
        SleefInfo info = SleefMath.info();
        out.println("Version:          " + info.version());
        out.println("JDK:              " + Runtime.version() + " in " + System.getProperty("java.home"));
        out.println("Back end:         " + info.backend());
        out.println("Lanes:            " + info.doubleLanes() + " double, " + info.floatLanes() + " float");
        out.println("FMA family:       " + (info.fma() ? "with FMA" : "without FMA"));
        out.println("Truffle compiles: " + (info.truffleCompiles() ? "yes" : "no"));
        info.advice().forEach(advice -> out.println("Slow:             " + advice));
    }
}
