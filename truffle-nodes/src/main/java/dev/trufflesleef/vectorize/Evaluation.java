package dev.trufflesleef.vectorize;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.PathProfile;
import dev.trufflesleef.program.Action;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Operator;
import dev.trufflesleef.program.Program;
import dev.trufflesleef.program.Step;
import java.util.Arrays;

/** Computes steps in double without nodes, for the few values that are needed while a program is made. */
final class Evaluation {
    private Evaluation() {}

    /** Changes the value of a step. */
    interface Disturbance {
        double apply(Action action, double value);
    }

    static double apply(Action action, double[] inputs) {
        return switch (action) {
            case Action.Literal literal -> literal.value();
            case Operator operator -> operator.apply(inputs[0], inputs[1], inputs[2]);
            case Callee callee ->
                callee.kernel(Precision.DOUBLE).apply(inputs[0], inputs[1], inputs[2], PathProfile.NONE);
            case Action.Parameter _ -> throw new IllegalArgumentException("a parameter has no value of its own");
        };
    }

    static double[] run(Program program, double[] arguments, Disturbance disturbance) {
        double[] values = new double[program.steps().size()];
        double[] inputs = new double[Step.MAX_INPUTS];
        for (int i = 0; i < values.length; i++) {
            Step step = program.steps().get(i);
            for (int input = 0; input < step.inputs().size(); input++) {
                inputs[input] = values[step.input(input)];
            }
            values[i] = step.action() instanceof Action.Parameter parameter
                    ? arguments[parameter.index()]
                    : disturbance.apply(step.action(), apply(step.action(), inputs));
        }
        double[] results = new double[program.resultCount()];
        Arrays.setAll(results, i -> values[program.results().get(i).step()]);
        return results;
    }
}
