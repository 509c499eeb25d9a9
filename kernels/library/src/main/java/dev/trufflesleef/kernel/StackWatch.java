package dev.trufflesleef.kernel;

import java.util.concurrent.locks.LockSupport;

/**
 * Finds out with {@code java.base} alone whether an exercise runs as SIMD code, by sampling its stack from a second
 * thread. A thread stops for a sample only at a call or in a loop, and a compiled vector operation has neither, so it
 * is never seen inside the Vector API. An operation that is not compiled takes many times as long, so even a rare one
 * fills a good share of the samples.
 *
 * <p>Unlike a time or the size of the heap, this does not depend on the CPU or on what other threads do.
 */
final class StackWatch {
    /** They miss a twentieth of the time once in 500,000. */
    private static final int SAMPLES = 256;

    private static final long PAUSE_NANOS = 20_000;

    private final Thread runner = Thread.currentThread();
    private volatile int runs;
    private volatile boolean isOver;
    private volatile boolean isSimd;

    private StackWatch() {}

    /** Repeats the exercise on this thread until the answer is known. */
    static boolean seesOnlySimd(Runnable exercise) {
        StackWatch watch = new StackWatch();
        WarmUp.newThread(watch::watch).start();
        try {
            for (int run = 1; !watch.isOver; run++) {
                exercise.run();
                watch.runs = run;
            }
        } finally {
            watch.isOver = true;
        }
        return watch.isSimd;
    }

    /** A runner that waits for a core shows the same stack again and again, so only one sample of each run counts. */
    private void watch() {
        try {
            int counted = 0;
            for (int lastRun = 0; counted < SAMPLES && !isOver && !isInVectorApi(); ) {
                int run = runs;
                counted += run == lastRun ? 0 : 1;
                lastRun = run;
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            isSimd = counted == SAMPLES;
        } finally {
            isOver = true;
        }
    }

    private boolean isInVectorApi() {
        for (StackTraceElement frame : runner.getStackTrace()) {
            if (Jvm.VECTOR_MODULE.equals(frame.getModuleName())) {
                return true;
            }
        }
        return false;
    }
}
