package dev.trufflesleef.call;

import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/** A host {@code ByteBuffer} as guests see it, from 0 to its limit, in its own byte order. */
final class ByteBufferOperand extends Operand {
    /** The owner of all memory outside the heap, where an address is the place. */
    private static final Object NATIVE_MEMORY = new Object();

    private final ByteBuffer bytes;

    private ByteBufferOperand(Object value, String name, ByteBuffer bytes, ElementType type) {
        super(value, name, bytes.limit() / type.size, type, extent(MemorySegment.ofBuffer(bytes)));
        this.bytes = bytes;
    }

    static Operand of(Object value, String name, ByteBuffer buffer, ElementType type) {
        if (buffer.limit() % type.size != 0) {
            throw Refusal.of(
                    Kind.VALUE, "%s has %d bytes, which is not a multiple of %d", name, buffer.limit(), type.size);
        }
        return new ByteBufferOperand(
                value, name, buffer.slice(0, buffer.limit()).order(buffer.order()), type);
    }

    private static Extent extent(MemorySegment segment) {
        // A read-only segment does not tell which array it lies in.
        Object owner = segment.isNative() ? NATIVE_MEMORY : segment.heapBase().orElse(null);
        return owner != null
                ? new Extent(owner, segment.address(), segment.byteSize())
                : Extent.borrowed(segment, 0, segment.byteSize());
    }

    @Override
    boolean isWritable() {
        return !bytes.isReadOnly();
    }

    @Override
    void read(int from, double[] to, int at, int count, Workspace workspace) {
        type.decode(bytes.position(from * type.size), to, at, count);
    }

    @Override
    void write(int from, double[] values, int count, Workspace workspace) {
        bytes.position(from * type.size);
        if (type == ElementType.DOUBLE) {
            bytes.asDoubleBuffer().put(values, 0, count);
        } else {
            for (int i = 0; i < count; i++) {
                bytes.putFloat((float) values[i]);
            }
        }
    }
}
