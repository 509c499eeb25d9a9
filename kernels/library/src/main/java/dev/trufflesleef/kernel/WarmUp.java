package dev.trufflesleef.kernel;

import dev.trufflesleef.Precision;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Decides when a kernel or a sum moves to its vector loop. Until C2 has compiled that loop, it allocates every vector
 * and is far slower than the scalar one, so a background thread rehearses it until then.
 */
final class WarmUp {
    /** Less work than this is over before a compilation would be. */
    private static final long ELEMENTS_WORTH_COMPILING = 100_000;

    private final Precision precision;
    private final Supplier<Runnable> exercise;
    private volatile boolean isDone = Platform.SKIPS_WARM_UP && Platform.hasVectors();

    // Read and counted without a lock: a lost update only delays the request.
    private boolean isRequested;
    private long scalarWork;

    /** The exercise is not made until the vector loop is wanted. */
    WarmUp(Precision precision, Supplier<Runnable> exercise) {
        this.precision = precision;
        this.exercise = exercise;
    }

    boolean isDone() {
        return isDone;
    }

    /** Earlier calls alone count: the first has its own classes to load, and may be the only one. */
    void countScalarWork(int elements) {
        if (!isRequested) {
            if (scalarWork >= ELEMENTS_WORTH_COMPILING) {
                request();
            }
            scalarWork += elements;
        }
    }

    /** Whether the loop got compiled. If it never does, the kernel stays on its scalar loop. */
    boolean runNow() {
        if (!Platform.compilesLoops(precision)) {
            return false;
        }
        Rehearsal rehearsal = new Rehearsal(exercise.get());
        while (rehearsal.hasRoundsLeft()) {
            if (rehearsal.runRound()) {
                isDone = true;
                return true;
            }
        }
        return false;
    }

    private synchronized void request() {
        if (!isRequested && Platform.hasVectors()) {
            Background.THREAD.execute(this::begin);
        }
        isRequested = true;
    }

    /** Asking for the lanes loads the Vector API, which takes longer than a million sines. */
    private void begin() {
        if (Platform.compilesLoops(precision)) {
            takeTurn(new Rehearsal(exercise.get()));
        }
    }

    /** One round, then to the back of the queue, so that the kernels of a formula do not wait for each other. */
    private void takeTurn(Rehearsal rehearsal) {
        if (rehearsal.runRound()) {
            isDone = true;
        } else if (rehearsal.hasRoundsLeft()) {
            Background.THREAD.execute(() -> takeTurn(rehearsal));
        }
    }

    static Thread newThread(Runnable task) {
        return Thread.ofPlatform()
                .name("sleef-warm-up")
                .daemon()
                .inheritInheritableThreadLocals(false)
                .unstarted(task);
    }

    /** One daemon thread, which ends as soon as it has nothing to do. */
    private static final class Background {
        static final Executor THREAD =
                new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), WarmUp::newThread);
    }
}
