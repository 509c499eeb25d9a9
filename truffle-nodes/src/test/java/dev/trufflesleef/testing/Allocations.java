package dev.trufflesleef.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Measures what the current thread allocates. */
public final class Allocations {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int RUNS = 5;

    private Allocations() {}

    /** The fewest bytes in a few runs, which leaves out what is set up only once. */
    public static long bytesOf(Runnable action) {
        long fewest = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            fewest = Math.min(fewest, bytesOfOneRun(action));
        }
        return fewest;
    }

    public static long bytesOfOneRun(Runnable action) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        action.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
