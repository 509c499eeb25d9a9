package dev.trufflesleef.veal.program;

import dev.trufflesleef.veal.program.Step.Alias;
import dev.trufflesleef.veal.program.Step.Branch;
import dev.trufflesleef.veal.program.Step.Loop;
import dev.trufflesleef.veal.program.Step.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Records the common path of a program for two sets of arguments in step, so that one fills the other's latency. */
public final class Interleaving {
    private final Program program;
    private final Recorder recorder;
    private final List<Map<Value, Value>> copies = List.of(new HashMap<>(), new HashMap<>());
    private final List<Step> steps = new ArrayList<>();

    private Interleaving(Program program) {
        this.program = program.commonPathOnly();
        this.recorder = new Recorder(program.target());
    }

    /** Arguments and results are those of the first set, then the second. A branch is entered if either needs it. */
    public static Program of(Program program) {
        return new Interleaving(program).record();
    }

    private Program record() {
        for (Step step : program.steps()) {
            switch (step) {
                case Value value -> List.of(0, 1).forEach(set -> add(copy(value, set)));
                case Alias alias ->
                    List.of(0, 1).forEach(set -> copies.get(set).put(alias.result(), copy(alias.source(), set)));
                case Branch branch ->
                    steps.add(new Branch(inEither(branch.mask()), branch.path(), List.of(), List.of()));
                case Loop loop -> throw new IllegalArgumentException("a loop must be inside a branch");
            }
        }
        List<Value> results = new ArrayList<>();
        List.of(0, 1).forEach(set -> program.results().forEach(result -> results.add(copy(result, set))));
        return new Program(program.target(), 2 * program.arity(), steps, results, program.tables());
    }

    private Value inEither(Value mask) {
        if (mask.op() != Op.NOT) {
            return add(recorder.record(Op.OR, 0, copy(mask, 0), copy(mask, 1)));
        }
        Value clear = mask.operands().getFirst();
        return add(recorder.record(Op.NOT, 0, add(recorder.record(Op.AND, 0, copy(clear, 0), copy(clear, 1)))));
    }

    private Value add(Value value) {
        if (!steps.contains(value)) {
            steps.add(value);
        }
        return value;
    }

    private Value copy(Value value, int set) {
        if (!copies.get(set).containsKey(value)) {
            long immediate = value.immediate() + (value.op() == Op.ARGUMENT ? set * program.arity() : 0);
            Value[] operands =
                    value.operands().stream().map(operand -> copy(operand, set)).toArray(Value[]::new);
            copies.get(set).put(value, recorder.record(value.op(), immediate, operands));
        }
        return copies.get(set).get(value);
    }
}
