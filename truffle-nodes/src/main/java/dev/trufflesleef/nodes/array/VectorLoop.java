package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Species;
import java.util.stream.IntStream;

/**
 * The fused loop. Partial evaluation unrolls every loop here but the one over the elements and removes every array
 * that is made here, which leaves a load for each argument, the arithmetic and one store.
 */
final class VectorLoop<E> implements FusedLoop {
    private final Lanes<E> lanes;
    private final int slotCount;
    private final int resultSlot;

    @CompilationFinal(dimensions = 1)
    private final VectorStep<?>[] steps;

    @CompilationFinal(dimensions = 1)
    private final int[] argumentSlots;

    @CompilationFinal(dimensions = 1)
    private final int[] uniformSlots;

    private VectorLoop(Plan plan, Lanes<E> lanes) {
        this.lanes = lanes;
        slotCount = plan.slotCount();
        resultSlot = plan.operandCount() - 1;
        steps = plan.passes().stream().map(pass -> VectorStep.of(pass, lanes)).toArray(VectorStep<?>[]::new);
        argumentSlots = plan.passes().stream()
                .flatMapToInt(pass -> IntStream.of(pass.first, pass.second, pass.third))
                .filter(slot -> slot < resultSlot)
                .distinct()
                .toArray();
        uniformSlots = plan.uniformSlots();
    }

    static FusedLoop create(Plan plan) {
        VectorLoop<?> loop = plan.precision() == Precision.DOUBLE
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
    public int run(Workspace workspace, int count) {
        int end = count & -lanes.length();
        Object[] invariants = new Object[slotCount];
        int[] offsets = new int[slotCount];
        readInvariants(workspace, invariants, offsets);
        int done = 0;
        while (done < end && CompilerDirectives.inCompiledCode()) {
            computeVector(invariants, offsets, done);
            done += lanes.length();
        }
        return done;
    }

    /** Finds the array and offset of each operand, and the vector of each uniform value. */
    @ExplodeLoop
    private void readInvariants(Workspace workspace, Object[] invariants, int[] offsets) {
        for (int slot : argumentSlots) {
            invariants[slot] = lanes.typed(workspace.array(slot));
            offsets[slot] = workspace.offset(slot, 0);
        }
        invariants[resultSlot] = lanes.typed(workspace.array(resultSlot));
        offsets[resultSlot] = workspace.offset(resultSlot, 0);
        for (int slot : uniformSlots) {
            invariants[slot] = lanes.load(workspace.array(slot), 0);
        }
    }

    @ExplodeLoop
    private void computeVector(Object[] invariants, int[] offsets, int position) {
        Object[] registers = new Object[slotCount];
        for (int slot : argumentSlots) {
            registers[slot] = lanes.load(invariants[slot], offsets[slot] + position);
        }
        for (int slot : uniformSlots) {
            registers[slot] = invariants[slot];
        }
        for (VectorStep<?> step : steps) {
            step.execute(registers);
        }
        lanes.store(lanes.exact(registers[resultSlot]), invariants[resultSlot], offsets[resultSlot] + position);
    }
}
