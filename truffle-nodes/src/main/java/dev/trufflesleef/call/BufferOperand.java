package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A guest's typed array over an interop buffer, in native byte order. */
final class BufferOperand extends Operand {
    final Object buffer;
    final long byteOffset;
    private final Caller caller;

    BufferOperand(Operand elements, Object buffer, long byteOffset, Caller caller) {
        super(elements.value, elements.name, elements.length, elements.type, elements.extent);
        this.buffer = buffer;
        this.byteOffset = byteOffset;
        this.caller = caller;
    }

    @Override
    boolean isWritable() {
        return isWritable(buffer);
    }

    static boolean isWritable(Object buffer) {
        try {
            return InteropLibrary.getUncached().isBufferWritable(buffer);
        } catch (InteropException e) {
            return false;
        }
    }

    @Override
    void read(int from, double[] to, int at, int count, Workspace workspace) {
        type.decode(readBytes(from, count, workspace.bytes), to, at, count);
    }

    @Override
    void readFloats(int from, float[] to, int count, Workspace workspace) {
        if (type == ElementType.FLOAT) {
            readBytes(from, count, workspace.bytes).asFloatBuffer().get(to, 0, count);
        } else {
            super.readFloats(from, to, count, workspace);
        }
    }

    private ByteBuffer readBytes(int from, int count, byte[] bytes) {
        // GraalPy refuses a read that ends before the end of the destination.
        int size = count * type.size;
        int at = bytes.length - size;
        try {
            InteropLibrary.getUncached().readBuffer(buffer, checkedOffset(from, count), bytes, at, size);
        } catch (InteropException e) {
            throw changedDuringCall();
        }
        return ByteBuffer.wrap(bytes, at, size).order(ByteOrder.nativeOrder());
    }

    @Override
    void write(int from, double[] values, int count, Workspace workspace) {
        long offset = checkedOffset(from, count);
        if (type != ElementType.DOUBLE || !storeInBulk(from, values, count, workspace)) {
            caller.code.accessTo(buffer).writeBuffer(this, offset, values, count);
        }
    }

    @Override
    void writeFloats(int from, float[] values, int count, Workspace workspace) {
        checkedOffset(from, count);
        if (type != ElementType.FLOAT || !storeInBulk(from, values, count, workspace)) {
            super.writeFloats(from, values, count, workspace);
        }
    }

    /** Interop has no bulk write, but a guest may have one for its own arrays. */
    private boolean storeInBulk(int from, Object values, int count, Workspace workspace) {
        return !extent.isBorrowed() && caller.store(this, from, values, count, workspace);
    }

    /** Another thread may shrink a Python array between blocks, and GraalPy does not check buffer offsets. */
    private long checkedOffset(int from, int count) {
        long offset = byteOffset + (long) from * type.size;
        try {
            if (offset + (long) count * type.size
                    <= InteropLibrary.getUncached().getBufferSize(buffer)) {
                return offset;
            }
        } catch (InteropException e) {
            throw changedDuringCall();
        }
        throw changedDuringCall();
    }
}
