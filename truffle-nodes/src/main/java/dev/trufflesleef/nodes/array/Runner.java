package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.nodes.ProgramRootNode;
import dev.trufflesleef.program.Origin;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Runs a plan stretch by stretch, each a call of a target of its own. The loop is thus compiled whether or not its
 * caller ever is, and even a single long call moves up through Truffle's tiers.
 */
final class Runner {
    /** Enough work to hide the cost of a call, and little enough to answer a safepoint soon. */
    private static final int BLOCKS_PER_STRETCH = 16;

    private final Plan plan;
    private final Fusion fusion;
    private final CallTarget target;
    private final AtomicReference<Workspace> spareWorkspace = new AtomicReference<>();

    Runner(Origin origin, Plan plan, boolean hasTarget) {
        this.plan = plan;
        this.fusion = new Fusion(plan, hasTarget);
        this.target =
                hasTarget ? new StretchRootNode(origin, StretchNodeGen.create(plan, fusion)).getCallTarget() : null;
    }

    Plan plan() {
        return plan;
    }

    Fusion fusion() {
        return fusion;
    }

    void run(Node location, Object[] operands, int[] offsets, int count) {
        Workspace spare = spareWorkspace.getAndSet(null);
        Workspace workspace = spare != null ? spare : plan.createWorkspace();
        workspace.bind(operands, offsets);
        plan.prepare(workspace, operands, count);
        for (int left = count; left > 0; left -= workspace.count()) {
            TruffleSafepoint.poll(location);
            workspace.select(count - left, Math.min(left, BLOCKS_PER_STRETCH * plan.blockSize()));
            if (target == null) {
                plan.runBlocks(workspace, 0);
            } else {
                // One call site, so that a race sees the stack aligned as its winner will.
                Race race = fusion.beginStretch(workspace);
                long start = race == null ? 0 : System.nanoTime();
                target.call(location, workspace.asArguments());
                if (race == null) {
                    fusion.countSettledWork(workspace.count());
                } else {
                    fusion.endHeat(race, workspace, System.nanoTime() - start);
                }
            }
        }
        // A call that is cancelled never gets here, and its workspace is dropped with the arrays it holds.
        workspace.unbind();
        spareWorkspace.setRelease(workspace);
    }

    private static final class StretchRootNode extends ProgramRootNode {
        @Child
        private StretchNode stretch;

        StretchRootNode(Origin origin, StretchNode stretch) {
            super(origin);
            this.stretch = stretch;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            stretch.execute((Workspace) frame.getArguments()[0]);
            return Boolean.TRUE;
        }
    }
}
