package dev.trufflesleef.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Decides when a kernel moves to its vector loop. Until C2 has compiled that loop, it allocates every vector and is
 * far slower than the scalar one, so a background thread rehearses it until the allocation stops.
 */
final class WarmUp {
    /** Less work than this is over before a compilation would be. */
    private static final long ELEMENTS_WORTH_COMPILING = 100_000;

    /** Enough to cross HotSpot's compile thresholds. Later rounds mostly wait for C2, and leave it the core. */
    private static final int EAGER_ROUNDS = 80;

    private static final int MAX_ROUNDS = 6_000;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private volatile boolean isDone = Platform.HAS_VECTORS && Platform.SKIPS_WARM_UP;
    private boolean isRequested = !Platform.HAS_VECTORS;

    // Unsynchronized: a lost update only delays the request.
    private long scalarWork;

    boolean isDone() {
        return isDone;
    }

    void countScalarWork(Kernel kernel, int elements) {
        if (!isRequested) {
            scalarWork += elements;
            if (scalarWork >= ELEMENTS_WORTH_COMPILING) {
                request(kernel);
            }
        }
    }

    /** Whether the loop got compiled. If it never does, the kernel stays on its scalar loop. */
    boolean runNow(Kernel kernel) {
        if (!Platform.HAS_VECTORS) {
            return false;
        }
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Rehearsal rehearsal = new Rehearsal(kernel);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            rehearsal.run();
            // The count is -1 where the JVM does not keep one; then ten seconds of rounds must do.
            if (before < 0 ? round > MAX_ROUNDS / 6 : threads.getCurrentThreadAllocatedBytes() == before) {
                isDone = true;
                return true;
            }
            if (round >= EAGER_ROUNDS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        return false;
    }

    private synchronized void request(Kernel kernel) {
        if (!isRequested) {
            isRequested = true;
            Background.THREAD.execute(() -> runNow(kernel));
        }
    }

    /** One daemon thread, which ends as soon as it has nothing to do. */
    private static final class Background {
        static final Executor THREAD =
                new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::newThread);

        private static Thread newThread(Runnable task) {
            return Thread.ofPlatform()
                    .name("sleef-warm-up")
                    .daemon()
                    .inheritInheritableThreadLocals(false)
                    .unstarted(task);
        }
    }
}
