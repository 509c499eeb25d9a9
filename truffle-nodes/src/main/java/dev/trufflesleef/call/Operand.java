package dev.trufflesleef.call;

import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;

/** An array argument of any language, read and written at most a block at a time. */
abstract sealed class Operand permits HeapOperand, BufferOperand, ByteBufferOperand, ElementsOperand {
    /** The longest array that a JVM allocates. */
    static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    /** The array as its language knows it. */
    final Object value;

    /** The parameter's name, for errors. */
    final String name;

    final int length;

    /** Null for an array that may hold anything, such as a Python list. */
    final ElementType type;

    final Extent extent;

    Operand(Object value, String name, long length, ElementType type, Extent extent) {
        if (length > MAX_LENGTH) {
            throw Refusal.of(Kind.VALUE, "%s has %d elements, but the limit is %d", name, length, MAX_LENGTH);
        }
        this.value = value;
        this.name = name;
        this.length = (int) length;
        this.type = type;
        this.extent = extent;
    }

    abstract boolean isWritable();

    boolean mayHoldNonNumbers() {
        return false;
    }

    abstract void read(int from, double[] to, int at, int count, Workspace workspace);

    abstract void write(int from, double[] values, int count, Workspace workspace);

    void readFloats(int from, float[] to, int count, Workspace workspace) {
        double[] staging = workspace.staging;
        read(from, staging, 0, count, workspace);
        for (int i = 0; i < count; i++) {
            to[i] = (float) staging[i];
        }
    }

    void writeFloats(int from, float[] values, int count, Workspace workspace) {
        double[] staging = workspace.staging;
        for (int i = 0; i < count; i++) {
            staging[i] = values[i];
        }
        write(from, staging, count, workspace);
    }

    final Refusal changedDuringCall() {
        return Refusal.of(Kind.VALUE, "%s shrank or refused an element during the call", name);
    }
}
