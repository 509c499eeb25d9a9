package dev.trufflesleef.nodes;

import dev.trufflesleef.Precision;
import dev.trufflesleef.program.Step;

/** A constant. */
final class LiteralNode extends StepNode {
    private final double value;

    LiteralNode(Step step, Precision precision, double value) {
        super(step, precision);
        this.value = value;
    }

    @Override
    public double execute(Object[] arguments, double[] values) {
        return rounded(value);
    }
}
