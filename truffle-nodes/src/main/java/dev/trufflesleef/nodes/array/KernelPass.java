package dev.trufflesleef.nodes.array;

import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.nodes.SeenPaths;
import dev.trufflesleef.program.Step;

/** A kernel's own loop. It reports the paths it takes, so the fused loop knows them before it is compiled. */
final class KernelPass extends Pass {
    private final Kernel kernel;
    private final SeenPaths paths = new SeenPaths();

    /** The slots in the kernel's order: the arguments, then the results, which are next to each other. */
    private final int[] slots = {first, second, third, output};

    KernelPass(Step step, int[] inputs, int output, Kernel kernel) {
        super(step, inputs, output);
        this.kernel = kernel;
        for (int result = 0; result < kernel.function().results().size(); result++) {
            slots[kernel.function().arity() + result] = output + result;
        }
    }

    @Override
    void run(Workspace workspace, int position, int length) {
        kernel.run(
                workspace.array(slots[0]),
                workspace.offset(slots[0], position),
                workspace.array(slots[1]),
                workspace.offset(slots[1], position),
                workspace.array(slots[2]),
                workspace.offset(slots[2], position),
                workspace.array(slots[3]),
                workspace.offset(slots[3], position),
                length,
                paths);
    }

    @Override
    boolean hasVectorForm() {
        return kernel.function().results().size() == 1;
    }

    Kernel kernel() {
        return kernel;
    }

    SeenPaths paths() {
        return paths;
    }
}
