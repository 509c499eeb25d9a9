package dev.trufflesleef.call;

import java.nio.ByteBuffer;
import java.util.Locale;

/** What a typed array holds. */
enum ElementType {
    DOUBLE(8),
    FLOAT(4),
    FLOAT16(2),
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8);

    final int size;

    ElementType(int size) {
        this.size = size;
    }

    static ElementType integer(int size, boolean isSigned) {
        return switch (size) {
            case 1 -> isSigned ? INT8 : UINT8;
            case 2 -> isSigned ? INT16 : UINT16;
            case 4 -> isSigned ? INT32 : UINT32;
            default -> isSigned ? INT64 : UINT64;
        };
    }

    boolean canHoldResults() {
        return this == DOUBLE || this == FLOAT;
    }

    /** Converts {@code count} elements from the buffer's position on. */
    void decode(ByteBuffer bytes, double[] to, int at, int count) {
        if (this == DOUBLE) {
            bytes.asDoubleBuffer().get(to, at, count);
            return;
        }
        int start = bytes.position();
        for (int i = 0; i < count; i++) {
            to[at + i] = decode(bytes, start + i * size);
        }
    }

    private double decode(ByteBuffer bytes, int offset) {
        return switch (this) {
            case DOUBLE -> bytes.getDouble(offset);
            case FLOAT -> bytes.getFloat(offset);
            case FLOAT16 -> Float.float16ToFloat(bytes.getShort(offset));
            case INT8 -> bytes.get(offset);
            case UINT8 -> Byte.toUnsignedInt(bytes.get(offset));
            case INT16 -> bytes.getShort(offset);
            case UINT16 -> Short.toUnsignedInt(bytes.getShort(offset));
            case INT32 -> bytes.getInt(offset);
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(offset));
            case INT64 -> (double) bytes.getLong(offset);
            case UINT64 -> unsignedToDouble(bytes.getLong(offset));
        };
    }

    /** Both halves convert exactly, so the sum is the only rounding. */
    private static double unsignedToDouble(long bits) {
        return (bits >>> Integer.SIZE) * 0x1p32 + Integer.toUnsignedLong((int) bits);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
