package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NonIdempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;

/** Computes the elements that a workspace has selected, by the fastest way that is ready. */
abstract class StretchNode extends Node {
    /** Truffle's thresholds suit scalar loops, of which one iteration takes as long as several elements here. */
    private static final int ELEMENTS_PER_ITERATION = 16;

    final Fusion fusion;

    @Child
    private Plan plan;

    StretchNode(Plan plan, Fusion fusion) {
        this.plan = plan;
        this.fusion = fusion;
    }

    abstract void execute(Workspace workspace);

    /** At the start, and for good where fusing cannot pay: a pass of a C2 loop for each step. */
    @Specialization(guards = "!wantsFusedLoop()")
    final void doBlocks(Workspace workspace) {
        plan.runBlocks(workspace);
        fusion.countBlockWork(workspace.length(), CompilerDirectives.inCompiledCode());
        reportWork(workspace);
    }

    /** One SIMD loop in the last tier. The passes serve the lower tiers, the tail, and what a deoptimization left. */
    @Specialization(guards = "wantsFusedLoop()")
    final void doFused(
            Workspace workspace, @Cached(value = "fusion.createLoop()", neverDefault = true) FusedLoop loop) {
        while (workspace.advance()) {
            int done = fusion.runInLastTier(loop, workspace);
            if (done < workspace.count()) {
                plan.runPasses(workspace, done);
            }
        }
        reportWork(workspace);
    }

    @NonIdempotent
    final boolean wantsFusedLoop() {
        return fusion.isWanted();
    }

    private void reportWork(Workspace workspace) {
        if (CompilerDirectives.hasNextTier()) {
            LoopNode.reportLoopCount(this, workspace.length() / ELEMENTS_PER_ITERATION);
        }
    }
}
