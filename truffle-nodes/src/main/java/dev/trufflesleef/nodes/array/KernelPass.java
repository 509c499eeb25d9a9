package dev.trufflesleef.nodes.array;

import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PhasedKernel;
import dev.trufflesleef.kernel.Platform;
import dev.trufflesleef.nodes.SeenPaths;
import dev.trufflesleef.program.Step;

/** A kernel's own loop. It reports the paths it takes, so the fused loop knows them before it is compiled. */
final class KernelPass extends Pass {
    /** From this many elements on, a last vector that overlaps the one before it is quicker than scalar code. */
    private static final int TAIL_WORTH_A_VECTOR = 3;

    private final Kernel kernel;
    private final boolean hasOneResult;
    private final SeenPaths paths = new SeenPaths();

    /** The slots in the kernel's order: the arguments, then the results, which are next to each other. */
    private final int[] slots = {first, second, third, output};

    KernelPass(Step step, int[] inputs, int output, Kernel kernel) {
        super(step, inputs, output);
        this.kernel = kernel;
        this.hasOneResult = kernel.function().results().size() == 1;
        for (int result = 0; result < kernel.function().results().size(); result++) {
            slots[kernel.function().arity() + result] = output + result;
        }
    }

    @Override
    void run(Workspace workspace, int from, int to) {
        int lanes = kernel.isVectorized() ? Platform.lanes(kernel.precision()) : 1;
        int tail = (to - from) & (lanes - 1);
        if (tail >= TAIL_WORTH_A_VECTOR && to - from > lanes && keepsItsArguments(workspace)) {
            runKernel(workspace, from, to - from - tail);
            runKernel(workspace, to - lanes, lanes);
        } else {
            runKernel(workspace, from, to - from);
        }
    }

    private boolean keepsItsArguments(Workspace workspace) {
        Object result = workspace.array(output);
        return hasOneResult
                && result != workspace.array(first)
                && result != workspace.array(second)
                && result != workspace.array(third);
    }

    private void runKernel(Workspace workspace, int from, int count) {
        kernel.run(
                workspace.array(slots[0]),
                workspace.offset(slots[0]) + from,
                workspace.array(slots[1]),
                workspace.offset(slots[1]) + from,
                workspace.array(slots[2]),
                workspace.offset(slots[2]) + from,
                workspace.array(slots[3]),
                workspace.offset(slots[3]) + from,
                count,
                paths);
    }

    @Override
    boolean hasVectorForm() {
        return hasOneResult && !(kernel instanceof PhasedKernel);
    }

    Kernel kernel() {
        return kernel;
    }

    SeenPaths paths() {
        return paths;
    }
}
