package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Species;
import java.util.stream.IntStream;

/**
 * The fused loop. Partial evaluation unrolls every loop here but the one over the elements and removes every array
 * that is made here, which leaves a load for each argument, the arithmetic and a store for each result.
 */
final class VectorLoop<E> implements FusedLoop {
    /** With more kernels than this, a second vector in each iteration adds compile time and no speed. */
    private static final int MAX_INTERLEAVED_KERNELS = 4;

    /** Partial evaluation has no profile of this loop, and would lay it out as if it ran twice. */
    private static final double REPEAT_PROBABILITY = 0.99;

    private final Lanes<E> lanes;
    private final int vectors;
    private final int slotCount;
    private final int firstResult;
    private final int operandCount;

    @CompilationFinal(dimensions = 1)
    private final VectorStep<?>[] steps;

    @CompilationFinal(dimensions = 1)
    private final int[] argumentSlots;

    @CompilationFinal(dimensions = 1)
    private final int[] uniformSlots;

    private VectorLoop(Plan plan, Lanes<E> lanes) {
        this.lanes = lanes;
        vectors = plan.costlyKernels() <= MAX_INTERLEAVED_KERNELS ? 2 : 1;
        slotCount = plan.slotCount;
        firstResult = plan.arity;
        operandCount = plan.operandCount;
        steps = plan.passes().stream().map(pass -> VectorStep.of(pass, lanes)).toArray(VectorStep<?>[]::new);
        argumentSlots = plan.passes().stream()
                .flatMapToInt(pass -> IntStream.of(pass.first, pass.second, pass.third))
                .filter(slot -> slot < firstResult)
                .distinct()
                .toArray();
        uniformSlots = plan.uniformSlots();
    }

    static FusedLoop create(Plan plan) {
        VectorLoop<?> loop = plan.precision == Precision.DOUBLE
                ? new VectorLoop<>(plan, new Lanes<>(Species.DOUBLES))
                : new VectorLoop<>(plan, new Lanes<>(Species.FLOATS));
        loop.rehearse();
        return loop;
    }

    private void rehearse() {
        Object array = lanes.newArray();
        lanes.store(lanes.load(array, 0), array, 0);
        for (VectorStep<?> step : steps) {
            step.rehearse();
        }
    }

    @Override
    public int stride() {
        return vectors * lanes.length();
    }

    @Override
    public int run(Workspace workspace, int count) {
        int end = count & -stride();
        Object[] invariants = new Object[slotCount];
        int[] offsets = new int[slotCount];
        readInvariants(workspace, invariants, offsets);
        int done = 0;
        while (CompilerDirectives.injectBranchProbability(REPEAT_PROBABILITY, done < end)
                && CompilerDirectives.inCompiledCode()) {
            computeVectors(invariants, offsets, done);
            done += stride();
        }
        return done;
    }

    /** Finds the array and offset of each operand, and the vector of each uniform value. */
    @ExplodeLoop
    private void readInvariants(Workspace workspace, Object[] invariants, int[] offsets) {
        for (int slot : argumentSlots) {
            invariants[slot] = lanes.typed(workspace.array(slot));
            offsets[slot] = workspace.offset(slot);
        }
        for (int slot = firstResult; slot < operandCount; slot++) {
            invariants[slot] = lanes.typed(workspace.array(slot));
            offsets[slot] = workspace.offset(slot);
        }
        for (int slot : uniformSlots) {
            invariants[slot] = lanes.load(workspace.array(slot), 0);
        }
    }

    /** Takes each step for all vectors before the next step, so that the CPU finds independent work nearby. */
    @ExplodeLoop
    private void computeVectors(Object[] invariants, int[] offsets, int position) {
        Object[][] registers = new Object[vectors][];
        for (int vector = 0; vector < vectors; vector++) {
            registers[vector] = load(invariants, offsets, position + vector * lanes.length());
        }
        for (VectorStep<?> step : steps) {
            for (int vector = 0; vector < vectors; vector++) {
                step.execute(registers[vector]);
            }
        }
        for (int vector = 0; vector < vectors; vector++) {
            for (int slot = firstResult; slot < operandCount; slot++) {
                int offset = offsets[slot] + position + vector * lanes.length();
                lanes.store(lanes.exact(registers[vector][slot]), invariants[slot], offset);
            }
        }
    }

    @ExplodeLoop
    private Object[] load(Object[] invariants, int[] offsets, int position) {
        Object[] registers = new Object[slotCount];
        for (int slot : argumentSlots) {
            registers[slot] = lanes.load(invariants[slot], offsets[slot] + position);
        }
        for (int slot : uniformSlots) {
            registers[slot] = invariants[slot];
        }
        return registers;
    }
}
