package dev.trufflesleef.program;

import com.oracle.truffle.api.source.SourceSection;
import dev.trufflesleef.Tier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the steps of a program, each known by its position. A repeated step is kept once and an unused one is
 * dropped, but none is ever rewritten: the bits are those of the operations as given.
 */
public final class ProgramBuilder {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Key, Integer> positions = new HashMap<>();
    private SourceSection section;

    private record Key(Action action, List<Integer> inputs) {}

    /** Sets the source section of the steps that follow. */
    public ProgramBuilder at(SourceSection newSection) {
        section = newSection;
        return this;
    }

    public int parameter(int index) {
        return add(new Action.Parameter(index), List.of());
    }

    public int literal(double value) {
        return add(new Action.Literal(value), List.of());
    }

    public int apply(Operator operator, Integer... inputs) {
        return add(operator, List.of(inputs));
    }

    /** 1 where the value is not zero, and 0 where it is. */
    public int truth(int value) {
        return steps.get(value).action() instanceof Operator operator && operator.isComparison()
                ? value
                : apply(Operator.UNEQUAL, value, literal(0));
    }

    /** Calls a function of the default tier. */
    public int call(String name, Integer... arguments) {
        return call(Callee.find(name, Tier.DEFAULT).orElseThrow(), List.of(arguments));
    }

    public int call(Callee callee, List<Integer> arguments) {
        List<Integer> inputs = new ArrayList<>(arguments);
        for (int i = 0; i < inputs.size(); i++) {
            if (callee.function().arguments().get(i).isInteger()) {
                inputs.set(i, call("trunc", inputs.get(i)));
            }
        }
        if (callee.function().name().equals("copysign")) {
            inputs.set(1, withDefiniteSign(inputs.get(1)));
        }
        return add(callee, List.copyOf(inputs));
    }

    /** The sign of a computed NaN depends on the CPU and the compiler, so such a NaN counts as positive. */
    private int withDefiniteSign(int value) {
        return steps.get(value).inputs().isEmpty()
                ? value
                : apply(Operator.SELECT, apply(Operator.EQUAL, value, value), value, literal(0));
    }

    /** The program of the steps that {@code result} needs. */
    public Program build(Origin origin, List<String> parameterNames, int result) {
        BitSet needed = new BitSet();
        needed.set(result);
        for (int i = result; i >= 0; i = needed.previousSetBit(i - 1)) {
            steps.get(i).inputs().forEach(needed::set);
        }
        List<Step> kept = new ArrayList<>();
        int[] newPositions = new int[steps.size()];
        needed.stream().forEach(i -> {
            Step step = steps.get(i);
            newPositions[i] = kept.size();
            kept.add(new Step(
                    step.action(),
                    step.inputs().stream().map(input -> newPositions[input]).toList(),
                    step.section()));
        });
        return new Program(origin, List.copyOf(parameterNames), List.copyOf(kept));
    }

    private int add(Action action, List<Integer> inputs) {
        return positions.computeIfAbsent(new Key(action, inputs), key -> {
            steps.add(new Step(action, inputs, section));
            return steps.size() - 1;
        });
    }
}
