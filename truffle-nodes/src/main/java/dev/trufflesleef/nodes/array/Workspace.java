package dev.trufflesleef.nodes.array;

import dev.trufflesleef.Precision;
import dev.trufflesleef.program.Step;
import java.util.Arrays;

/**
 * What one thread needs to run a plan, kept from call to call. Passes name their arrays by slot: the caller's operands
 * come first, and then buffers of one block each.
 */
final class Workspace {
    /** The value of each step that is the same for all elements. */
    final double[] uniformValues;

    /** How many elements of the uniform buffers hold those values; negative before they are first computed. */
    int filled = -1;

    /** Whether it is the block path's turn in a {@link Race}. */
    boolean skipsFusedLoop;

    private final Object[] arrays;
    private final int[] operandOffsets;
    private final int blockSize;
    private final Object[] arguments = {this};
    private float[][] floatBuffers;
    private int start;
    private int count;

    Workspace(Precision precision, int operandCount, int bufferCount, int blockSize, int stepCount) {
        this.uniformValues = new double[stepCount];
        this.arrays = new Object[operandCount + bufferCount];
        this.operandOffsets = new int[operandCount];
        this.blockSize = blockSize;
        for (int slot = operandCount; slot < arrays.length; slot++) {
            arrays[slot] = precision == Precision.DOUBLE ? new double[blockSize] : new float[blockSize];
        }
    }

    void bind(Object[] operands, int[] offsets) {
        for (int slot = 0; slot < operandOffsets.length; slot++) {
            arrays[slot] = operands[slot];
            operandOffsets[slot] = offsets[slot];
        }
    }

    void unbind() {
        Arrays.fill(arrays, 0, operandOffsets.length, null);
    }

    /** Selects the stretch of the operands' ranges to compute next. */
    void select(int newStart, int newCount) {
        start = newStart;
        count = newCount;
    }

    int count() {
        return count;
    }

    Object array(int slot) {
        return arrays[slot];
    }

    /** Where a slot holds the block that begins {@code position} elements into the selected stretch. */
    int offset(int slot, int position) {
        return slot < operandOffsets.length ? operandOffsets[slot] + start + position : 0;
    }

    /** A buffer for each operand of a kernel, where a double formula calls a float function. */
    float[][] floatBuffers() {
        if (floatBuffers == null) {
            floatBuffers = new float[Step.MAX_INPUTS + 1][blockSize];
        }
        return floatBuffers;
    }

    /** The arguments of a call that passes this workspace, made once so that calls allocate nothing. */
    Object[] asArguments() {
        return arguments;
    }
}
