package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that the current thread has allocated. */
final class Allocation {
    /** The count on a virtual thread, and on a JVM that keeps none. */
    static final long UNKNOWN = -1;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                    && threads.isThreadAllocatedMemorySupported()
            ? threads
            : null;

    private Allocation() {}

    @TruffleBoundary
    static long soFar() {
        return THREADS == null ? UNKNOWN : THREADS.getCurrentThreadAllocatedBytes();
    }
}
