package dev.trufflesleef.operands;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a typed array holds, and how that is copied to and from a {@code double[]} or {@code float[]}. */
public enum ElementType {
    DOUBLE(8, true),
    FLOAT(4, true),
    FLOAT16(2, false),
    INT8(1, false),
    UINT8(1, false),
    INT16(2, false),
    UINT16(2, false),
    INT32(4, false),
    UINT32(4, false),
    INT64(8, false),
    UINT64(8, false);

    // Names come from scripts, and these are remembered beyond their contexts.
    private static final int MAX_NAMES = 256;
    private static final int LONGEST_NAME = 32;
    private static final Map<String, ElementType> NAMES = new ConcurrentHashMap<>();

    public final int size;

    /** Whether it can hold results. */
    public final boolean isReal;

    ElementType(int size, boolean isReal) {
        this.size = size;
        this.isReal = isReal;
    }

    /** The type of a name such as {@code Float64Array}, {@code int16} or {@code UINT_8}, or else null. */
    public static ElementType named(String name) {
        if (NAMES.size() > MAX_NAMES) {
            NAMES.clear();
        }
        return name.isEmpty() || name.length() > LONGEST_NAME ? null : NAMES.computeIfAbsent(name, ElementType::parse);
    }

    private static ElementType parse(String name) {
        String plain = name.toUpperCase(Locale.ROOT).replaceAll("BIG|CLAMPED|ARRAY|[_<>]", "");
        return switch (plain) {
            case "FLOAT64" -> DOUBLE;
            case "FLOAT32" -> FLOAT;
            default ->
                Arrays.stream(values())
                        .filter(type -> type.name().equals(plain))
                        .findFirst()
                        .orElse(null);
        };
    }

    void read(MemorySegment memory, ByteOrder order, long at, Object block, int count) {
        boolean swaps = order != ByteOrder.nativeOrder();
        if (!swaps && this == DOUBLE && block instanceof double[] doubles) {
            MemorySegment.copy(memory, JAVA_DOUBLE_UNALIGNED, at, doubles, 0, count);
        } else if (!swaps && this == FLOAT && block instanceof float[] floats) {
            MemorySegment.copy(memory, JAVA_FLOAT_UNALIGNED, at, floats, 0, count);
        } else {
            for (int i = 0; i < count; i++) {
                Operand.set(block, i, decode(bits(memory, at + (long) i * size, swaps)));
            }
        }
    }

    void write(MemorySegment memory, ByteOrder order, long at, Object block, int count) {
        boolean swaps = order != ByteOrder.nativeOrder();
        if (!swaps && this == DOUBLE && block instanceof double[] doubles) {
            MemorySegment.copy(doubles, 0, memory, JAVA_DOUBLE_UNALIGNED, at, count);
        } else if (!swaps && this == FLOAT && block instanceof float[] floats) {
            MemorySegment.copy(floats, 0, memory, JAVA_FLOAT_UNALIGNED, at, count);
        } else {
            for (int i = 0; i < count; i++) {
                encode(memory, at + (long) i * size, swaps, Operand.get(block, i));
            }
        }
    }

    /** With the sign extended. */
    private long bits(MemorySegment memory, long at, boolean swaps) {
        long bits =
                switch (size) {
                    case 1 -> memory.get(JAVA_BYTE, at);
                    case 2 -> memory.get(JAVA_SHORT_UNALIGNED, at);
                    case 4 -> memory.get(JAVA_INT_UNALIGNED, at);
                    default -> memory.get(JAVA_LONG_UNALIGNED, at);
                };
        return swaps ? Long.reverseBytes(bits) >> (Long.SIZE - Byte.SIZE * size) : bits;
    }

    private double decode(long bits) {
        return switch (this) {
            case DOUBLE -> Double.longBitsToDouble(bits);
            case FLOAT -> Float.intBitsToFloat((int) bits);
            case FLOAT16 -> Float.float16ToFloat((short) bits);
            case INT8, INT16, INT32, INT64 -> (double) bits;
            case UINT8, UINT16, UINT32 -> (double) (bits & ~(-1L << Byte.SIZE * size));
            // Both halves convert exactly, so the sum is the only rounding.
            case UINT64 -> (bits >>> Integer.SIZE) * 0x1p32 + Integer.toUnsignedLong((int) bits);
        };
    }

    private void encode(MemorySegment memory, long at, boolean swaps, double value) {
        if (this == DOUBLE) {
            long bits = Double.doubleToRawLongBits(value);
            memory.set(JAVA_LONG_UNALIGNED, at, swaps ? Long.reverseBytes(bits) : bits);
        } else {
            int bits = Float.floatToRawIntBits((float) value);
            memory.set(JAVA_INT_UNALIGNED, at, swaps ? Integer.reverseBytes(bits) : bits);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
