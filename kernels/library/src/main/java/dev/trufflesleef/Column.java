package dev.trufflesleef;

import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PathProfile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;

/** An operand that a kernel cannot use where it lies, and the small block through which its elements pass. */
final class Column {
    private static final int BLOCK = 512;

    private static final int MAX_OPERANDS = 4;

    /** Calls never nest, so a thread keeps its blocks: new ones cost as much as a kernel. */
    private static final ThreadLocal<Blocks> BLOCKS = ThreadLocal.withInitial(Blocks::new);

    private record Blocks(double[][] doubles, float[][] floats, int[][] ints) {
        Blocks() {
            this(new double[MAX_OPERANDS][BLOCK], new float[MAX_OPERANDS][BLOCK], new int[MAX_OPERANDS][BLOCK]);
        }
    }

    private final int elementSize;
    private final Object block;

    /** The block's elements as ints, for an integer operand; null for any other. */
    private final int[] integers;

    /** The block as the operand's memory holds it. */
    private final MemorySegment image;

    /** Null for a scalar. */
    private MemorySegment memory;

    Column(Precision precision, boolean isInteger, int position) {
        Blocks blocks = BLOCKS.get();
        elementSize = elementSize(precision, isInteger);
        block = precision == Precision.DOUBLE ? blocks.doubles[position] : blocks.floats[position];
        integers = isInteger ? blocks.ints[position] : null;
        image = asSegment(isInteger ? integers : block);
    }

    static int elementSize(Precision precision, boolean isInteger) {
        return isInteger || precision == Precision.FLOAT ? Integer.BYTES : Double.BYTES;
    }

    static MemorySegment asSegment(Object arrayOrSegment) {
        return switch (arrayOrSegment) {
            case double[] doubles -> MemorySegment.ofArray(doubles);
            case float[] floats -> MemorySegment.ofArray(floats);
            case int[] ints -> MemorySegment.ofArray(ints);
            default -> (MemorySegment) arrayOrSegment;
        };
    }

    /** Runs the kernel block by block. With a mask, only the selected results are stored. */
    static void compute(Kernel kernel, List<Column> arguments, List<Column> results, long count, boolean[] mask) {
        Object[] blocks = new Object[MAX_OPERANDS];
        for (int i = 0; i < arguments.size() + results.size(); i++) {
            blocks[i] = (i < arguments.size() ? arguments.get(i) : results.get(i - arguments.size())).block;
        }
        try (Arena copies = Arena.ofConfined()) {
            for (Column argument : arguments) {
                argument.protectFrom(results, copies);
            }
            for (long at = 0; at < count; at += BLOCK) {
                int size = (int) Math.min(BLOCK, count - at);
                for (Column argument : arguments) {
                    argument.read(at, size);
                }
                kernel.run(blocks[0], 0, blocks[1], 0, blocks[2], 0, blocks[3], 0, size, PathProfile.NONE);
                for (Column result : results) {
                    result.write(at, size, mask);
                }
            }
        }
    }

    Column over(MemorySegment segment) {
        memory = segment;
        return this;
    }

    Column repeating(Number value, long count) {
        int length = (int) Math.min(count, BLOCK);
        if (block instanceof double[] doubles) {
            Arrays.fill(doubles, 0, length, value.doubleValue());
        } else {
            Arrays.fill((float[]) block, 0, length, value.floatValue());
        }
        return this;
    }

    boolean overlaps(Column other) {
        return memory != null
                && memory.byteSize() > 0
                && memory.asOverlappingSlice(other.memory).isPresent();
    }

    /** A block is read whole before it is written, so only a result that is shifted against this can spoil it. */
    private void protectFrom(List<Column> results, Arena copies) {
        for (Column result : results) {
            if (overlaps(result)
                    && (memory.address() != result.memory.address() || elementSize != result.elementSize)) {
                memory = copies.allocate(memory.byteSize()).copyFrom(memory);
            }
        }
    }

    private void read(long at, int size) {
        if (memory == null) {
            return;
        }
        MemorySegment.copy(memory, at * elementSize, image, 0, (long) size * elementSize);
        for (int i = 0; integers != null && i < size; i++) {
            if (block instanceof double[] doubles) {
                doubles[i] = integers[i];
            } else {
                ((float[]) block)[i] = integers[i];
            }
        }
    }

    private void write(long at, int size, boolean[] mask) {
        for (int i = 0; integers != null && i < size; i++) {
            integers[i] = block instanceof double[] doubles ? (int) doubles[i] : (int) ((float[]) block)[i];
        }
        if (mask == null) {
            MemorySegment.copy(image, 0, memory, at * elementSize, (long) size * elementSize);
            return;
        }
        for (int i = 0; i < size; i++) {
            if (mask[(int) at + i]) {
                writeOne(at + i, i);
            }
        }
    }

    private void writeOne(long to, int from) {
        if (elementSize == Long.BYTES) {
            memory.setAtIndex(ValueLayout.JAVA_LONG, to, image.getAtIndex(ValueLayout.JAVA_LONG, from));
        } else {
            memory.setAtIndex(ValueLayout.JAVA_INT, to, image.getAtIndex(ValueLayout.JAVA_INT, from));
        }
    }
}
