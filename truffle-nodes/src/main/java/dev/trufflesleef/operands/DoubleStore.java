package dev.trufflesleef.operands;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.InvalidBufferOffsetException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/** A {@code double[]} that guests reach without host access, as an array or as a buffer, and kernels in place. */
@ExportLibrary(InteropLibrary.class)
public final class DoubleStore implements TruffleObject {
    private static final ByteOrder NATIVE_ORDER = ByteOrder.nativeOrder();

    public final double[] values;

    public DoubleStore(double[] values) {
        this.values = values;
    }

    @ExportMessage(name = "hasArrayElements")
    @ExportMessage(name = "hasBufferElements")
    @ExportMessage(name = "isBufferWritable")
    boolean isArrayAndBuffer() {
        return true;
    }

    @ExportMessage
    long getArraySize() {
        return values.length;
    }

    @ExportMessage(name = "isArrayElementReadable")
    @ExportMessage(name = "isArrayElementModifiable")
    boolean holds(long index) {
        return index >= 0 && index < values.length;
    }

    @ExportMessage
    boolean isArrayElementInsertable(long index) {
        return false;
    }

    @ExportMessage
    Object readArrayElement(long index) throws InvalidArrayIndexException {
        return values[checked(index)];
    }

    @ExportMessage
    void writeArrayElement(long index, Object value) throws InvalidArrayIndexException, UnsupportedTypeException {
        values[checked(index)] = value instanceof Double number ? number : convert(value);
    }

    private int checked(long index) throws InvalidArrayIndexException {
        if (!holds(index)) {
            CompilerDirectives.transferToInterpreter();
            throw InvalidArrayIndexException.create(index);
        }
        return (int) index;
    }

    @TruffleBoundary
    private static double convert(Object value) throws UnsupportedTypeException {
        Double number = Values.roundedNumber(value);
        if (number == null) {
            throw UnsupportedTypeException.create(new Object[] {value}, "an element must be a number");
        }
        return number;
    }

    @ExportMessage
    long getBufferSize() {
        return (long) values.length * Double.BYTES;
    }

    @ExportMessage
    @TruffleBoundary
    void readBuffer(long offset, byte[] destination, int at, int length) throws InvalidBufferOffsetException {
        MemorySegment.copy(bytes(offset, length), ValueLayout.JAVA_BYTE, 0, destination, at, length);
    }

    @ExportMessage
    double readBufferDouble(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return isElement(order, offset)
                ? values[(int) (offset >> 3)]
                : Double.longBitsToDouble(readBufferLong(order, offset));
    }

    @ExportMessage
    void writeBufferDouble(ByteOrder order, long offset, double value) throws InvalidBufferOffsetException {
        if (isElement(order, offset)) {
            values[(int) (offset >> 3)] = value;
        } else {
            writeBufferLong(order, offset, Double.doubleToRawLongBits(value));
        }
    }

    private boolean isElement(ByteOrder order, long offset) {
        return CompilerDirectives.injectBranchProbability(
                CompilerDirectives.FASTPATH_PROBABILITY,
                order == NATIVE_ORDER && (offset & (Double.BYTES - 1)) == 0 && holds(offset >> 3));
    }

    @ExportMessage
    float readBufferFloat(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return Float.intBitsToFloat(readBufferInt(order, offset));
    }

    @ExportMessage
    void writeBufferFloat(ByteOrder order, long offset, float value) throws InvalidBufferOffsetException {
        writeBufferInt(order, offset, Float.floatToRawIntBits(value));
    }

    @ExportMessage
    long readBufferLong(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return readBits(order, offset, Long.BYTES);
    }

    @ExportMessage
    void writeBufferLong(ByteOrder order, long offset, long value) throws InvalidBufferOffsetException {
        writeBits(order, offset, Long.BYTES, value);
    }

    @ExportMessage
    int readBufferInt(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return (int) readBits(order, offset, Integer.BYTES);
    }

    @ExportMessage
    void writeBufferInt(ByteOrder order, long offset, int value) throws InvalidBufferOffsetException {
        writeBits(order, offset, Integer.BYTES, value);
    }

    @ExportMessage
    short readBufferShort(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return (short) readBits(order, offset, Short.BYTES);
    }

    @ExportMessage
    void writeBufferShort(ByteOrder order, long offset, short value) throws InvalidBufferOffsetException {
        writeBits(order, offset, Short.BYTES, value);
    }

    @ExportMessage
    byte readBufferByte(long offset) throws InvalidBufferOffsetException {
        return (byte) readBits(NATIVE_ORDER, offset, 1);
    }

    @ExportMessage
    void writeBufferByte(long offset, byte value) throws InvalidBufferOffsetException {
        writeBits(NATIVE_ORDER, offset, 1, value);
    }

    @TruffleBoundary
    private long readBits(ByteOrder order, long offset, int size) throws InvalidBufferOffsetException {
        MemorySegment bytes = bytes(offset, size);
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits |= Byte.toUnsignedLong(bytes.get(ValueLayout.JAVA_BYTE, i)) << shift(order, size, i);
        }
        return bits;
    }

    @TruffleBoundary
    private void writeBits(ByteOrder order, long offset, int size, long bits) throws InvalidBufferOffsetException {
        MemorySegment bytes = bytes(offset, size);
        for (int i = 0; i < size; i++) {
            bytes.set(ValueLayout.JAVA_BYTE, i, (byte) (bits >>> shift(order, size, i)));
        }
    }

    private static int shift(ByteOrder order, int size, int byteIndex) {
        return Byte.SIZE * (order == ByteOrder.LITTLE_ENDIAN ? byteIndex : size - 1 - byteIndex);
    }

    private MemorySegment bytes(long offset, int length) throws InvalidBufferOffsetException {
        if (offset < 0 || length < 0 || offset > getBufferSize() - length) {
            throw InvalidBufferOffsetException.create(offset, length);
        }
        return MemorySegment.ofArray(values).asSlice(offset, length);
    }
}
