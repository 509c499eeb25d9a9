package dev.trufflesleef.program;

import dev.trufflesleef.kernel.MathFunction;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A formula or a single call as straight-line code, whose last step gives the results. As it is a list and not a
 * tree, nothing that runs or compiles it recurses, however long the formula is.
 */
public record Program(Origin origin, List<String> parameterNames, List<Step> steps) {
    /** The program that hands its arguments to one function. */
    public static Program calling(Callee callee) {
        ProgramBuilder builder = new ProgramBuilder();
        List<MathFunction.Argument> arguments = callee.function().arguments();
        List<Integer> inputs = IntStream.range(0, arguments.size())
                .mapToObj(builder::parameter)
                .toList();
        return builder.build(
                new Origin(callee.name(), null, null),
                arguments.stream().map(MathFunction.Argument::name).toList(),
                builder.call(callee, inputs));
    }

    public int arity() {
        return parameterNames.size();
    }

    public int resultCount() {
        return steps.getLast().action() instanceof Callee callee
                ? callee.function().results().size()
                : 1;
    }
}
