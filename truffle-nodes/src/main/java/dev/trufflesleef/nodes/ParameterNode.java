package dev.trufflesleef.nodes;

import dev.trufflesleef.Precision;
import dev.trufflesleef.program.Step;

/** Reads an argument. */
final class ParameterNode extends StepNode {
    private final int index;

    @Child
    private ToDoubleNode toDouble = ToDoubleNodeGen.create();

    ParameterNode(Step step, Precision precision, int index) {
        super(step, precision);
        this.index = index;
    }

    @Override
    public double execute(Object[] arguments, double[] values) {
        return rounded(toDouble.execute(arguments[index]));
    }
}
