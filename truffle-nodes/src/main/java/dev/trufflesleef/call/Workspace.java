package dev.trufflesleef.call;

import dev.trufflesleef.Precision;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;

/**
 * The scratch arrays of one call, each a block long. Calls reuse them, as clearing new ones costs as much as a copy.
 */
final class Workspace {
    static final int BLOCK_BYTES = BlockLoop.BLOCK * Double.BYTES;

    /** Raw elements on their way from or to a buffer. */
    final byte[] bytes;

    /** Elements on their way between the two precisions. */
    final double[] staging = new double[BlockLoop.BLOCK];

    private final List<Object> doubleBlocks = new ArrayList<>();
    private final List<Object> floatBlocks = new ArrayList<>();

    /** The guest's object around {@link #bytes}, or null if the guest reads interop buffers. */
    private final Object guestBytes;

    Workspace(byte[] bytes, Object guestBytes) {
        this.bytes = bytes;
        this.guestBytes = guestBytes;
    }

    /** The start of a {@code double[]} or {@code float[]}, as bytes that the guest can read in bulk. */
    Object expose(Object values, int count) {
        if (guestBytes == null && values instanceof double[] doubles) {
            return new DoubleStore(doubles);
        }
        MemorySegment packed = guestBytes == null ? MemorySegment.ofArray(staging) : MemorySegment.ofArray(bytes);
        ValueLayout element =
                values instanceof float[] ? ValueLayout.JAVA_FLOAT_UNALIGNED : ValueLayout.JAVA_DOUBLE_UNALIGNED;
        MemorySegment.copy(values, 0, packed, element, 0, count);
        return guestBytes == null ? new DoubleStore(staging) : guestBytes;
    }

    Object block(Precision precision, int index) {
        List<Object> blocks = precision == Precision.DOUBLE ? doubleBlocks : floatBlocks;
        while (blocks.size() <= index) {
            blocks.add(precision == Precision.DOUBLE ? new double[BlockLoop.BLOCK] : new float[BlockLoop.BLOCK]);
        }
        return blocks.get(index);
    }
}
