package dev.trufflesleef.nodes.array;

import dev.trufflesleef.program.Step;

/** Moves a block between an operand and a buffer, unless that buffer is where the operand is copied anyway. */
final class CopyPass extends Pass {
    CopyPass(Step step, int input, int output) {
        super(step, new int[] {input, input, input}, output);
    }

    @Override
    void run(Workspace workspace, int from, int to) {
        Object source = workspace.array(first);
        Object target = workspace.array(output);
        if (source != target) {
            System.arraycopy(
                    source, workspace.offset(first) + from, target, workspace.offset(output) + from, to - from);
        }
    }
}
