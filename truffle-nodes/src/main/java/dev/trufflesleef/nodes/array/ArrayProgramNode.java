package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.Precision;
import dev.trufflesleef.program.Program;
import java.util.Arrays;

/** Runs a program on arrays, with a {@link Runner} for each mix of arrays and numbers that it is called with. */
public final class ArrayProgramNode extends Node {
    private static final int MAX_RUNNERS = 16;

    private final Program program;
    private final Precision precision;
    private final boolean cached;
    private volatile Runner[] runners = {};

    /** An uncached node has no call target, so it belongs to no engine and always runs block by block. */
    public ArrayProgramNode(Program program, Precision precision, boolean cached) {
        this.program = program;
        this.precision = precision;
        this.cached = cached;
    }

    /**
     * Computes {@code count} elements. Nothing is checked.
     *
     * @param operands the arguments and then the results. An argument may be a {@code Double}, which stands for every
     *     element. A result may share elements with an argument only at the same offset.
     * @param offsets where each operand's range starts
     */
    @TruffleBoundary
    public void execute(Object[] operands, int[] offsets, int count) {
        Runner runner = findRunner(operands);
        (runner != null ? runner : addRunner(operands)).run(this, operands, offsets, count);
    }

    private Runner findRunner(Object[] operands) {
        for (Runner runner : runners) {
            if (runner.plan().fits(operands)) {
                return runner;
            }
        }
        return null;
    }

    private Runner addRunner(Object[] operands) {
        Runner runner = new Runner(program.origin(), new Planner(program, precision, operands).plan(), cached);
        // Threads that race here may drop each other's runner, which is then made again.
        Runner[] known = runners;
        Runner[] grown = Arrays.copyOf(known, Math.min(known.length + 1, MAX_RUNNERS));
        grown[grown.length - 1] = runner;
        runners = grown;
        return runner;
    }

    /** How far calls with operands like these have come towards the fused loop. */
    public Fusion.Stage stage(Object[] operands) {
        Runner runner = findRunner(operands);
        return runner == null ? Fusion.Stage.WARMING_UP : runner.fusion().stage();
    }

    /** The passes that serve operands like these, which must have been seen. */
    Plan plan(Object[] operands) {
        return findRunner(operands).plan();
    }

    @Override
    public boolean isAdoptable() {
        return cached;
    }
}
