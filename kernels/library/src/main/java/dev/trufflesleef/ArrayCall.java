package dev.trufflesleef;

import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.kernel.PathProfile;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Checks a call on arrays or segments, all before the first write, and runs it. */
final class ArrayCall {
    private final String name;
    private final Kernel kernel;
    private final MathFunction function;
    private final Object[] operands;

    /** The operands are the arguments and then the results: arrays or segments, or a number for an argument. */
    ArrayCall(String name, Kernel kernel, Object... operands) {
        this.name = name;
        this.kernel = kernel;
        this.function = kernel.function();
        this.operands = operands;
        for (int i = 0; i < operands.length; i++) {
            if (operands[i] == null) {
                throw new NullPointerException(name + ": " + nameOf(i) + " is null");
            }
        }
    }

    void all() {
        run(commonLength(), null);
    }

    void where(boolean[] mask) {
        Objects.requireNonNull(mask, () -> name + ": mask is null");
        long count = commonLength();
        requireLength("mask", mask.length, 0);
        run(count, mask);
    }

    void range(int count, int... from) {
        for (int i = 0; i < operands.length; i++) {
            if (count < 0 || from[i] < 0 || from[i] > length(i) - count) {
                throw new IndexOutOfBoundsException("%s: %s has %d elements, so it has no range of %d from index %d"
                        .formatted(name, nameOf(i), length(i), count, from[i]));
            }
        }
        if (isDirect(count, from)) {
            Object[] all = Arrays.copyOf(operands, 4);
            int[] at = Arrays.copyOf(from, 4);
            kernel.run(all[0], at[0], all[1], at[1], all[2], at[2], all[3], at[3], count, PathProfile.NONE);
            return;
        }
        for (int i = 0; i < operands.length; i++) {
            operands[i] = segment(i).asSlice((long) from[i] * elementSize(i), (long) count * elementSize(i));
        }
        run(count, null);
    }

    /** Whether the kernel can work on the ranges where they lie. */
    private boolean isDirect(int count, int[] from) {
        for (int i = 0; i < operands.length; i++) {
            if (isInteger(i)) {
                return false;
            }
            for (int j = Math.max(i + 1, function.arity()); j < operands.length; j++) {
                boolean isInPlace = from[i] == from[j] && i < function.arity();
                if (operands[i] == operands[j] && Math.abs(from[i] - from[j]) < count && !isInPlace) {
                    return false;
                }
            }
        }
        return true;
    }

    private void run(long count, boolean[] mask) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < operands.length; i++) {
            Column column = new Column(kernel.precision(), isInteger(i), i);
            columns.add(
                    operands[i] instanceof Number value
                            ? column.repeating(value, count)
                            : column.over(usableSegment(i)));
        }
        List<Column> results = columns.subList(function.arity(), columns.size());
        if (results.size() == 2 && results.getFirst().overlaps(results.getLast())) {
            throw refusal(nameOf(function.arity()) + " and " + nameOf(function.arity() + 1)
                    + " overlap; give each result its own memory");
        }
        Column.compute(kernel, columns.subList(0, function.arity()), results, count, mask);
    }

    private MemorySegment usableSegment(int operand) {
        MemorySegment segment = segment(operand);
        if (operand >= function.arity() && segment.isReadOnly()) {
            throw refusal(nameOf(operand) + " is read-only");
        }
        if (!segment.scope().isAlive()) {
            throw new IllegalStateException(name + ": the arena of " + nameOf(operand) + " is closed");
        }
        if (!segment.isAccessibleBy(Thread.currentThread())) {
            throw new WrongThreadException(name + ": " + nameOf(operand) + " is confined to another thread");
        }
        return segment;
    }

    private long commonLength() {
        int first = operands[0] instanceof Number ? 1 : 0;
        for (int i = first + 1; i < operands.length; i++) {
            if (!(operands[i] instanceof Number)) {
                requireLength(nameOf(i), length(i), first);
            }
        }
        return length(first);
    }

    private void requireLength(String what, long length, int model) {
        if (length != length(model)) {
            throw refusal(what + " has " + length + " elements but " + nameOf(model) + " has " + length(model));
        }
    }

    private long length(int operand) {
        if (!(operands[operand] instanceof MemorySegment segment)) {
            return Array.getLength(operands[operand]);
        }
        if (segment.byteSize() % elementSize(operand) != 0) {
            throw refusal(nameOf(operand) + " has " + segment.byteSize() + " bytes, which is no multiple of "
                    + elementSize(operand));
        }
        return segment.byteSize() / elementSize(operand);
    }

    private MemorySegment segment(int operand) {
        return Column.asSegment(operands[operand]);
    }

    private int elementSize(int operand) {
        return Column.elementSize(kernel.precision(), isInteger(operand));
    }

    private boolean isInteger(int operand) {
        return operand < function.arity()
                ? function.arguments().get(operand).isInteger()
                : function.results().get(operand - function.arity()).isInteger();
    }

    private String nameOf(int operand) {
        return operand < function.arity()
                ? function.arguments().get(operand).name()
                : function.results().get(operand - function.arity()).name();
    }

    private IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(name + ": " + cause);
    }
}
