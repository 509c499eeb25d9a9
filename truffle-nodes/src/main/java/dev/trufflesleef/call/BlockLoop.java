package dev.trufflesleef.call;

import com.oracle.truffle.api.TruffleSafepoint;
import dev.trufflesleef.Precision;
import dev.trufflesleef.nodes.array.ArrayProgramNode;

/** Runs a computation over checked operands a block at a time, copying those that it cannot reach in place. */
final class BlockLoop {
    /** Long enough to hide the cost of a call, short enough that the copies stay in the cache. */
    static final int BLOCK = 2048;

    private final Object[] operands;
    private final int[] offsets;

    /** Per operand: the array behind it, or null for a number. */
    private final Operand[] arrays;

    private final boolean[] isCopied;
    private final int inputCount;
    private final Workspace workspace;

    private BlockLoop(Precision precision, Object[] inputs, Operand[] outputs, Workspace workspace) {
        this.workspace = workspace;
        inputCount = inputs.length;
        operands = new Object[inputCount + outputs.length];
        offsets = new int[operands.length];
        arrays = new Operand[operands.length];
        isCopied = new boolean[operands.length];
        int copies = 0;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i < inputCount ? inputs[i] : outputs[i - inputCount];
            if (operands[i] instanceof HeapOperand heap && heap.holds(precision)) {
                arrays[i] = heap;
                operands[i] = heap.elements;
                offsets[i] = heap.offset;
            } else if (operands[i] instanceof Operand array) {
                arrays[i] = array;
                operands[i] = workspace.block(precision, copies++);
                isCopied[i] = true;
            }
        }
    }

    static void run(ArrayProgramNode block, Precision precision, Object[] inputs, Operand[] outputs, Caller caller) {
        Workspace workspace = caller.borrowWorkspace();
        BlockLoop loop = new BlockLoop(precision, inputs, outputs, workspace);
        int length = outputs[0].length;
        for (int from = 0; from < length; ) {
            int count = Math.min(BLOCK, length - from);
            loop.step(block, from, count);
            from += count;
            TruffleSafepoint.poll(block);
        }
        caller.returnWorkspace(workspace);
    }

    /** Whether the caller can tell, without a copy of an untyped array, that no element of it will be refused. */
    static boolean holdsOnlyDoubles(Operand input, Caller caller) {
        Workspace workspace = caller.borrowWorkspace();
        int left = input.length;
        while (left > 0 && caller.load(input, input.length - left, workspace.staging, 0, Math.min(BLOCK, left))) {
            left -= BLOCK;
        }
        caller.returnWorkspace(workspace);
        return left <= 0;
    }

    /** A private copy of a whole input. */
    static Operand snapshot(Operand input, Caller caller) {
        Workspace workspace = caller.borrowWorkspace();
        double[] copy = new double[input.length];
        for (int from = 0; from < copy.length; ) {
            int count = Math.min(BLOCK, copy.length - from);
            input.read(from, copy, from, count, workspace);
            from += count;
            TruffleSafepoint.poll(null);
        }
        caller.returnWorkspace(workspace);
        return new HeapOperand(input, copy, 0);
    }

    private void step(ArrayProgramNode block, int from, int count) {
        for (int i = 0; i < inputCount; i++) {
            if (isCopied[i] && operands[i] instanceof double[] doubles) {
                arrays[i].read(from, doubles, 0, count, workspace);
            } else if (isCopied[i]) {
                arrays[i].readFloats(from, (float[]) operands[i], count, workspace);
            }
        }
        block.execute(operands, offsets, count);
        for (int i = inputCount; i < operands.length; i++) {
            if (isCopied[i] && operands[i] instanceof double[] doubles) {
                arrays[i].write(from, doubles, count, workspace);
            } else if (isCopied[i]) {
                arrays[i].writeFloats(from, (float[]) operands[i], count, workspace);
            }
        }
        for (int i = 0; i < operands.length; i++) {
            if (arrays[i] != null && !isCopied[i]) {
                offsets[i] += count;
            }
        }
    }
}
