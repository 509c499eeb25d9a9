package dev.trufflesleef.nodes;

import dev.trufflesleef.Precision;
import dev.trufflesleef.program.Operator;
import dev.trufflesleef.program.Step;

/** An operator. A double has over twice the digits of a float, so rounding its result gives the float operation's. */
final class OperatorNode extends StepNode {
    private final Operator operator;
    private final int first;
    private final int second;
    private final int third;

    OperatorNode(Step step, Precision precision, Operator operator) {
        super(step, precision);
        this.operator = operator;
        this.first = step.input(0);
        this.second = step.input(1);
        this.third = step.input(2);
    }

    @Override
    public double execute(Object[] arguments, double[] values) {
        return rounded(operator.apply(values[first], values[second], values[third]));
    }
}
