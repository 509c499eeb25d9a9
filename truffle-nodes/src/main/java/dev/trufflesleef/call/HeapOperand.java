package dev.trufflesleef.call;

import dev.trufflesleef.Precision;

/**
 * An array whose elements lie in a {@code double[]} or {@code float[]}, which kernels of that precision use in place.
 */
final class HeapOperand extends Operand {
    final Object elements;
    final int offset;

    /** Stands for {@code original}, whose elements are those of {@code elements} from {@code offset} on. */
    HeapOperand(Operand original, Object elements, int offset) {
        super(original.value, original.name, original.length, original.type, extent(elements, offset, original.length));
        this.elements = elements;
        this.offset = offset;
    }

    private static Extent extent(Object elements, long offset, int length) {
        int size = elements instanceof double[] ? Double.BYTES : Float.BYTES;
        return new Extent(elements, offset * size, (long) length * size);
    }

    boolean holds(Precision precision) {
        return elements instanceof double[] == (precision == Precision.DOUBLE);
    }

    @Override
    boolean isWritable() {
        return true;
    }

    @Override
    void read(int from, double[] to, int at, int count, Workspace workspace) {
        if (elements instanceof float[] floats) {
            for (int i = 0; i < count; i++) {
                to[at + i] = floats[offset + from + i];
            }
        } else {
            System.arraycopy(elements, offset + from, to, at, count);
        }
    }

    @Override
    void write(int from, double[] values, int count, Workspace workspace) {
        if (elements instanceof float[] floats) {
            for (int i = 0; i < count; i++) {
                floats[offset + from + i] = (float) values[i];
            }
        } else {
            System.arraycopy(values, 0, elements, offset + from, count);
        }
    }
}
