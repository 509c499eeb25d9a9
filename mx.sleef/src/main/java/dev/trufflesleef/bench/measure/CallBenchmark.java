package dev.trufflesleef.bench.measure;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: whatever call is being timed. A call stores its results, so it cannot be optimized away. */
@State(Scope.Thread)
public class CallBenchmark {
    private static volatile Runnable nextCall;

    private final Runnable call = nextCall;

    static void use(Runnable call) {
        nextCall = call;
    }

    @Benchmark
    public void call() {
        call.run();
    }
}
