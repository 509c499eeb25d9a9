package dev.trufflesleef.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** Repeats an exercise of a vector loop until C2 has compiled that loop. */
final class Rehearsal {
    /** Enough to cross HotSpot's compile thresholds. Later rounds wait for C2, and leave it some of the core. */
    private static final int EAGER_ROUNDS = 80;

    /** Short, as C2 takes first what runs most. */
    private static final long PAUSE_NANOS = 2_000_000;

    private static final int MAX_ROUNDS = 10_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private final Runnable exercise;
    private int rounds;

    Rehearsal(Runnable exercise) {
        this.exercise = exercise;
    }

    boolean hasRoundsLeft() {
        return rounds < MAX_ROUNDS;
    }

    /** Runs the exercise once, and tells whether the loop is compiled: whether it allocated nothing. */
    boolean runRound() {
        if (++rounds > EAGER_ROUNDS) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        long before = THREADS.getCurrentThreadAllocatedBytes();
        exercise.run();
        // The count is -1 where the JVM keeps none; then several seconds of rounds must do.
        return before < 0 ? rounds > MAX_ROUNDS / 4 : THREADS.getCurrentThreadAllocatedBytes() == before;
    }
}
