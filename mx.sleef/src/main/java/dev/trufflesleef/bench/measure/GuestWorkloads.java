package dev.trufflesleef.bench.measure;

import com.oracle.truffle.api.Truffle;
import dev.trufflesleef.bench.plan.Formula;
import dev.trufflesleef.bench.plan.Peer;
import dev.trufflesleef.bench.plan.Row;
import dev.trufflesleef.bench.plan.Trial;
import dev.trufflesleef.cli.Guest;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.polyglot.SleefMath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Builds the call that a guest peer runs for a row, from the guest's {@code loops} file. */
final class GuestWorkloads implements AutoCloseable {
    /** Over the data in one call from Java, which hides the cost of entering the guest. */
    private static final int PASSES = 4;

    private static final String FUSION = "sleef.fusion";

    private final String usualFusion = System.getProperty(FUSION, "true");
    private final TruffleWarmUp warmUp = new TruffleWarmUp();
    private final Map<Setup, Value> loopsFiles = new HashMap<>();
    private final List<Context> contexts = new ArrayList<>();
    private final boolean isColdStart;

    /** What needs a context of its own. Peers that pass through the same call sites must not share one. */
    private record Setup(Guest guest, Peer peer) {
        static Setup of(Guest guest, Peer peer) {
            return new Setup(
                    guest,
                    switch (peer) {
                        case STOCK, REPLACED, BLOCK -> peer;
                        default -> Peer.ARRAY;
                    });
        }
    }

    private GuestWorkloads(boolean isColdStart) {
        this.isColdStart = isColdStart;
    }

    static GuestWorkloads forSteadyState() {
        return new GuestWorkloads(false);
    }

    /** With the engine's default options. */
    static GuestWorkloads forColdStart() {
        return new GuestWorkloads(true);
    }

    static boolean truffleCompiles() {
        return Truffle.getRuntime().getName().contains("GraalVM");
    }

    Workload of(Trial trial) {
        Row row = trial.row();
        Guest guest = row.language().guest();
        Peer peer = trial.peer();
        System.setProperty(FUSION, peer == Peer.BLOCK ? "false" : usualFusion);
        Value prepare = loopsFiles.computeIfAbsent(Setup.of(guest, peer), this::load);
        int passes = isColdStart ? 1 : PASSES;
        Value prepared = prepare.execute(
                isUsersFormula(row) ? "user" : row.function().replace('-', '_'),
                style(peer),
                helper(trial, prepare.getContext()),
                row.inputs().generate(row.size()),
                passes);
        Value run = prepared.getArrayElement(0);
        Value read = prepared.getArrayElement(1);
        if (isUsersFormula(row) && peer == Peer.STOCK) {
            refuseUnlessJavaScript(run);
        }
        Runnable call = run::executeVoid;
        return new Workload(
                call,
                (long) passes * row.size(),
                () -> warmUp.run(call),
                i -> read.execute(i).asDouble());
    }

    private static boolean isUsersFormula(Row row) {
        return Formula.named(row.function()).isEmpty()
                && Catalog.find(row.function()).isEmpty();
    }

    private static String style(Peer peer) {
        return switch (peer) {
            case STOCK, REPLACED -> "loop";
            case SEPARATE -> "separate";
            case SLEEF_ARRAY -> "in_place";
            default -> "call";
        };
    }

    /** The first parameter of the guest's function. */
    private static Object helper(Trial trial, Context context) {
        Row row = trial.row();
        Guest guest = row.language().guest();
        String source = Formula.named(row.function()).map(Formula::source).orElse(row.function());
        return switch (trial.peer()) {
            case BLOCK, FUSED -> guest.library(context).invokeMember("compile", source);
            case STOCK -> guest == Guest.JS && !isUsersFormula(row) ? context.eval("sleef", "erf") : source;
            default -> guest.library(context);
        };
    }

    private static void refuseUnlessJavaScript(Value run) {
        try {
            run.executeVoid();
        } catch (PolyglotException e) {
            throw new AbsentPeerException("the formula is not also JavaScript ("
                    + e.getMessage().lines().findFirst().orElse("") + ")");
        }
    }

    private Value load(Setup setup) {
        Context.Builder builder = Context.newBuilder().allowAllAccess(true);
        if (!isColdStart) {
            warmUp.configure(builder);
        }
        Context context = builder.build();
        contexts.add(context);
        if (setup.peer != Peer.STOCK) {
            SleefMath.install(context, setup.guest.id());
        }
        try {
            return context.eval(Source.newBuilder(
                            setup.guest.id(), GuestWorkloads.class.getResource("loops." + setup.guest.extension()))
                    .build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        contexts.forEach(Context::close);
        System.setProperty(FUSION, usualFusion);
    }
}
