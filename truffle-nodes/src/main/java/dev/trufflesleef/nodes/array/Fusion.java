package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.sun.management.ThreadMXBean;
import dev.trufflesleef.kernel.Platform;
import java.lang.management.ManagementFactory;

/**
 * Decides when a plan runs as one fused loop. Graal turns the loop's vector calls into SIMD all together or not at all,
 * and in the second case each of them allocates, so every compilation first passes a trial on a few elements.
 *
 * <p>Threads race on the fields. Both paths give the same bits, so the worst outcome is a repeated trial.
 */
public final class Fusion {
    /** The way from the block path to the fused loop. */
    public enum Stage {
        /** The plan is too large to fuse, has a step with no vector form, or may not use vectors. */
        UNFUSABLE,
        /** There has been too little work so far, or the C2 loops or Truffle's compiler have not arrived. */
        WARMING_UP,
        /** The loop awaits the last tier and its trial. */
        ON_TRIAL,
        /** The loop is SIMD code. */
        FUSED,
        /** The compiled loop allocated, so the block path stays. */
        REJECTED
    }

    /** Below this many elements, compiling costs far more than it saves. */
    private static final long WORK_BEFORE_FUSING = 1 << 20;

    private static final int TRIAL_ELEMENTS = 256;

    private final Plan plan;
    private Stage stage;
    private long work;

    Fusion(Plan plan, boolean hasTarget) {
        this.plan = plan;
        Stage first = firstStage();
        stage = hasTarget && Platform.HAS_VECTORS && plan.isWorthFusing() ? first : Stage.UNFUSABLE;
    }

    private static Stage firstStage() {
        String setting = System.getProperty("sleef.fusion", "true");
        return switch (setting) {
            case "true" -> Stage.WARMING_UP;
            case "eager" -> Stage.ON_TRIAL;
            case "false" -> Stage.UNFUSABLE;
            default ->
                throw new IllegalArgumentException(
                        "-Dsleef.fusion=" + setting + " is not valid: use true or eager or false");
        };
    }

    Stage stage() {
        return stage;
    }

    boolean isWanted() {
        return stage == Stage.ON_TRIAL || stage == Stage.FUSED;
    }

    /** Waiting for the C2 loops leaves the processor to C2, and the loading of the Vector API to the warm-up thread. */
    @TruffleBoundary
    void countBlockWork(int elements, boolean isCompiled) {
        if (stage == Stage.WARMING_UP) {
            work += elements;
            if (isCompiled && work >= WORK_BEFORE_FUSING && plan.hasVectorizedKernels()) {
                stage = Stage.ON_TRIAL;
            }
        }
    }

    FusedLoop createLoop() {
        Allocation.soFar(); // Loads its classes now, and not during a trial.
        return VectorLoop.create(plan);
    }

    /** Returns how many of the selected elements it computed, which is none below the last tier. */
    int runInLastTier(FusedLoop loop, Workspace workspace) {
        if (CompilerDirectives.hasNextTier()) {
            awaitNewCode();
            return 0;
        }
        boolean isTrial = stage != Stage.FUSED;
        long allocatedBefore = isTrial ? Allocation.soFar() : 0;
        if (allocatedBefore == Allocation.UNKNOWN) {
            return 0;
        }
        int done = loop.run(workspace, isTrial ? Math.min(workspace.count(), TRIAL_ELEMENTS) : workspace.count());
        long allocated = isTrial ? Allocation.soFar() - allocatedBefore : 0;
        if (CompilerDirectives.inInterpreter()) {
            // The loop was deoptimized, which allocates too and so voids a trial.
            awaitNewCode();
        } else if (isTrial && done > 0) {
            stage = allocated < done ? Stage.FUSED : Stage.REJECTED;
        }
        return done;
    }

    private void awaitNewCode() {
        if (stage == Stage.FUSED) {
            stage = Stage.ON_TRIAL;
        }
    }

    /** The bytes that the current thread has allocated. A virtual thread cannot tell. */
    private static final class Allocation {
        static final long UNKNOWN = -1;

        private static final ThreadMXBean THREADS =
                ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                                && threads.isThreadAllocatedMemorySupported()
                        ? threads
                        : null;

        @TruffleBoundary
        static long soFar() {
            return THREADS == null ? UNKNOWN : THREADS.getCurrentThreadAllocatedBytes();
        }
    }
}
