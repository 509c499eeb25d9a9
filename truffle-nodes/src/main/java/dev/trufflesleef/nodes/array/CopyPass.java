package dev.trufflesleef.nodes.array;

import dev.trufflesleef.program.Step;

/** Moves a block between an operand and a buffer. */
final class CopyPass extends Pass {
    CopyPass(Step step, int input, int output) {
        super(step, new int[] {input, input, input}, output);
    }

    @Override
    void run(Workspace workspace, int position, int length) {
        System.arraycopy(
                workspace.array(first),
                workspace.offset(first, position),
                workspace.array(output),
                workspace.offset(output, position),
                length);
    }
}
