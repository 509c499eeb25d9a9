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
        return rounded(apply(values[first], values[second], values[third]));
    }

    private double apply(double x, double y, double z) {
        return switch (operator) {
            case NEGATE -> -x;
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case LESS -> x < y ? 1 : 0;
            case AT_MOST -> x <= y ? 1 : 0;
            case EQUAL -> x == y ? 1 : 0;
            case UNEQUAL -> x != y ? 1 : 0;
            case SELECT -> x != 0 ? y : z;
        };
    }
}
