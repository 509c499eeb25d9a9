package dev.trufflesleef.bench.measure;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times warm calls with JMH. The calls take turns, an iteration each, so that a machine whose speed drifts treats them
 * alike.
 */
public record Timing(int iterations, int millis) {
    /** Loads JMH, which would otherwise happen inside the first iteration. */
    static void startJmh() {
        System.setProperty("jmh.ignoreLock", "true");
        System.setProperty("jmh.executor", "CUSTOM");
        System.setProperty("jmh.executor.class", MeasuringThread.class.getName());
        new Timing(2, 10).measure(List.of(Thread::onSpinWait));
    }

    /** A guest's JVM compiles JMH's own code in the background, which slows SIMD code for the first milliseconds. */
    Timing forGuests() {
        return new Timing(iterations, 4 * millis);
    }

    /** For each call, the nanoseconds that it took in each iteration. */
    double[][] measure(List<Runnable> calls) {
        double[][] nanos = new double[calls.size()][iterations];
        for (int iteration = 0; iteration < iterations; iteration++) {
            for (int call = 0; call < calls.size(); call++) {
                nanos[call][iteration] = iterate(calls.get(call));
            }
        }
        return nanos;
    }

    private double iterate(Runnable call) {
        CallBenchmark.use(call);
        try {
            return new Runner(options()).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed", e);
        }
    }

    private Options options() {
        return new OptionsBuilder()
                .include(CallBenchmark.class.getName())
                .forks(0) // This JVM is the fork.
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(millis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }
}
