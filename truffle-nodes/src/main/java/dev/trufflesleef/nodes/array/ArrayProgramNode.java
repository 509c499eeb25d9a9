package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.Precision;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Program;
import dev.trufflesleef.program.ProgramBuilder;
import dev.trufflesleef.program.SimplePowers;
import java.util.Arrays;
import java.util.List;

/** Runs a program on arrays, with a {@link Runner} for each mix of arrays and numbers that it is called with. */
public final class ArrayProgramNode extends Node {
    private static final int MAX_RUNNERS = 16;

    private final Program program;
    private final Precision precision;
    private final boolean cached;
    private final boolean isPow;
    private volatile Case[] cases = {};

    /** The exponent is 0 unless the runner is for a simple one. */
    private record Case(Runner runner, double exponent) {}

    /** An uncached node has no call target, so it belongs to no engine and always runs block by block. */
    public ArrayProgramNode(Program program, Precision precision, boolean cached) {
        this.program = program;
        this.precision = precision;
        this.cached = cached;
        this.isPow = !program.origin().isFormula()
                && program.steps().getLast().action() instanceof Callee callee
                && callee.function().name().equals("pow")
                && (!callee.isFloat() || precision == Precision.FLOAT);
    }

    /**
     * Computes {@code count} elements. Nothing is checked.
     *
     * @param operands the arguments and then the results, as arrays of the node's precision. An argument may be a
     *     {@code Double}, which stands for every element. A result may share elements with an argument only at the same
     *     offset.
     * @param offsets where each operand's range starts
     */
    @TruffleBoundary
    public void execute(Object[] operands, int[] offsets, int count) {
        runner(operands).run(this, operands, offsets, count, 1);
    }

    /** The same where each argument is an {@link Operand} or a {@code Double}, and each result a destination. */
    @TruffleBoundary
    public void execute(Object[] operands, int count, int threads) {
        runner(operands).run(this, operands, null, count, threads);
    }

    private Runner runner(Object[] operands) {
        double exponent = isPow && operands[1] instanceof Double y && SimplePowers.isSimple(y) ? y : 0;
        Case[] known = cases;
        for (Case candidate : known) {
            if (candidate.exponent == exponent && candidate.runner.plan.fits(operands)) {
                return candidate.runner;
            }
        }
        Plan plan = new Planner(exponent == 0 ? program : power(exponent), precision, operands).plan();
        // Threads that race here may drop each other's runner, which is then made again.
        Case[] grown = Arrays.copyOf(known, Math.min(known.length + 1, MAX_RUNNERS));
        grown[grown.length - 1] = new Case(new Runner(program.origin(), plan, cached), exponent);
        cases = grown;
        return grown[grown.length - 1].runner;
    }

    private Program power(double exponent) {
        ProgramBuilder builder = new ProgramBuilder();
        int result = builder.call("pow", builder.parameter(0), builder.literal(exponent));
        return builder.build(program.origin(), program.parameterNames(), List.of(result));
    }

    /** How far calls with operands like these have come towards the fused loop. */
    public Fusion.Stage stage(Object[] operands) {
        return runner(operands).fusion.stage();
    }

    /** The passes that serve operands like these. */
    Plan plan(Object[] operands) {
        return runner(operands).plan;
    }

    @Override
    public boolean isAdoptable() {
        return cached;
    }
}
