package dev.trufflesleef.bench.measure;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The one thread that prepares and times every call, also as JMH's executor. A guest that sees a second thread
 * switches to slower, synchronized code.
 */
public final class MeasuringThread extends AbstractExecutorService {
    private static final Executor THREAD = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("measuring").daemon().factory());

    private volatile boolean isShutDown;

    /** JMH calls this, with the number of threads and a name for them. */
    public MeasuringThread(int threads, String name) {}

    static <T> T call(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, THREAD).join();
    }

    @Override
    public void execute(Runnable task) {
        THREAD.execute(task);
    }

    @Override
    public void shutdown() {
        isShutDown = true;
    }

    @Override
    public List<Runnable> shutdownNow() {
        shutdown();
        return List.of();
    }

    @Override
    public boolean isShutdown() {
        return isShutDown;
    }

    @Override
    public boolean isTerminated() {
        return isShutDown;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
        return isShutDown;
    }
}
