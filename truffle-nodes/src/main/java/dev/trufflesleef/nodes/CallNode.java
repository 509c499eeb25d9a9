package dev.trufflesleef.nodes;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.program.Step;

/** A call of a catalog function. */
final class CallNode extends StepNode {
    private final int first;
    private final int second;
    private final int third;

    @Child
    private FunctionNode kernel;

    CallNode(Step step, Precision precision, Kernel kernel) {
        super(step, precision);
        this.first = step.input(0);
        this.second = step.input(1);
        this.third = step.input(2);
        this.kernel = FunctionNode.of(kernel);
    }

    @Override
    public double execute(Object[] arguments, double[] values) {
        return kernel.execute(values[first], values[second], values[third]);
    }

    @Override
    void executeAll(Object[] arguments, double[] values, double[] results) {
        kernel.computeAll(values[first], values[second], values[third], results);
    }
}
