package dev.trufflesleef.nodes.array;

import dev.trufflesleef.program.Operator;
import dev.trufflesleef.program.Step;

/**
 * An operator as a plain loop, which is quick from a cold start and needs no Vector API. It works on buffers only, as
 * C2 vectorizes such a loop only where all of its arrays share one index.
 */
final class OperatorPass extends Pass {
    private final Operator operator;

    OperatorPass(Step step, int[] inputs, int output, Operator operator) {
        super(step, inputs, output);
        this.operator = operator;
    }

    @Override
    void run(Workspace workspace, int position, int length) {
        Object x = workspace.array(first);
        Object y = workspace.array(second);
        Object z = workspace.array(third);
        if (workspace.array(output) instanceof double[] out) {
            DoubleLoops.run(operator, (double[]) x, (double[]) y, (double[]) z, out, length);
        } else {
            FloatLoops.run(operator, (float[]) x, (float[]) y, (float[]) z, (float[]) workspace.array(output), length);
        }
    }

    Operator operator() {
        return operator;
    }
}
