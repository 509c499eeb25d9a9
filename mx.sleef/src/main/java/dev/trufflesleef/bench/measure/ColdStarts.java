package dev.trufflesleef.bench.measure;

import dev.trufflesleef.Sleef;
import dev.trufflesleef.bench.plan.Language;
import dev.trufflesleef.bench.plan.Peer;
import dev.trufflesleef.bench.plan.Trial;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Times every call from the first on. JMH is left out, as its own start would compete for the compiler. */
final class ColdStarts {
    /** A call counts as at full speed when it is within this factor of the final one. */
    private static final double NEAR = 1.5;

    private ColdStarts() {}

    static Measurement measure(Trial trial) {
        Runnable call = trial.row().language() == Language.JAVA
                ? sine(trial)
                : GuestWorkloads.forColdStart().of(trial).call();
        LongStream.Builder durations = LongStream.builder();
        long previous = System.nanoTime();
        long end = previous + watchingTime(trial).toNanos();
        while (previous < end) {
            call.run();
            long now = System.nanoTime();
            durations.add(now - previous);
            previous = now;
        }
        return summarize(trial, durations.build().toArray());
    }

    /** Plain calls, so that nothing of ours is loaded before the first. */
    private static Runnable sine(Trial trial) {
        double[] xs = trial.row().inputs().generate(trial.row().size())[0];
        double[] out = new double[xs.length];
        if (trial.peer() == Peer.OURS) {
            return () -> Sleef.sin(xs, out);
        }
        return () -> {
            for (int i = 0; i < xs.length; i++) {
                out[i] = Math.sin(xs[i]);
            }
        };
    }

    /** Long enough for the last of the compilers to arrive. */
    private static Duration watchingTime(Trial trial) {
        return Duration.ofSeconds(
                switch (trial.peer()) {
                    case MATH -> 1;
                    case OURS, STOCK -> 5;
                    default -> 12;
                });
    }

    static Measurement summarize(Trial trial, long[] nanos) {
        long[] lastTenth = Arrays.copyOfRange(nanos, nanos.length * 9 / 10, nanos.length);
        Arrays.sort(lastTenth);
        double settled = lastTenth[lastTenth.length / 2];
        long elapsed = 0;
        for (long duration : nanos) {
            elapsed += duration;
            if (duration <= NEAR * settled) {
                break;
            }
        }
        long slowest = Arrays.stream(nanos).max().orElseThrow();
        var coldStart = new Measurement.ColdStart(nanos[0] / 1e6, slowest / 1e6, elapsed / 1e9);
        return new Measurement(trial, settled / trial.row().size(), null, coldStart, null);
    }
}
