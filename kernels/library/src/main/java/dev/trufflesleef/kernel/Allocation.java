package dev.trufflesleef.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that the current thread has allocated. A vector loop that is SIMD code allocates none. */
public final class Allocation {
    /** The count without {@code jdk.management}, on a virtual thread, and on a JVM that keeps none. */
    public static final long UNKNOWN = -1;

    private static final boolean IS_COUNTED = Jvm.HAS_MANAGEMENT && Counter.THREADS != null;

    private Allocation() {}

    public static long soFar() {
        return IS_COUNTED ? Counter.THREADS.getCurrentThreadAllocatedBytes() : UNKNOWN;
    }

    /** Apart, so that a JVM without the module never loads it. */
    private static final class Counter {
        static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                        && threads.isThreadAllocatedMemorySupported()
                ? threads
                : null;
    }
}
