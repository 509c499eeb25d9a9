package dev.trufflesleef.abi;

import dev.trufflesleef.Precision;
import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.kernel.MathFunction.Result;
import dev.trufflesleef.kernel.PathProfile;
import dev.trufflesleef.kernel.PhasedKernel;
import dev.trufflesleef.kernel.Species;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Adapts a variant's calling convention to a kernel, which knows only the JVM's widest floating-point vector.
 *
 * @param wide the kernel's species
 * @param lanes the variant's lane count
 */
record VariantCall(VectorVariant variant, Signature signature, Kernel kernel, VectorSpecies<?> wide, int lanes) {
    private static final int WIDEST_BITS = 512;

    static MethodHandle handle(VectorVariant variant, Tier tier) {
        Signature signature = Signature.of(variant.scalarName());
        VectorSpecies<?> wide = signature.precision() == Precision.DOUBLE ? Species.DOUBLES : Species.FLOATS;
        int lanes = variant.lanes() == VectorVariant.SCALABLE ? wide.length() : variant.lanes();
        Kernel kernel = Kernel.of(signature.function(), tier, signature.precision());
        VariantCall call = new VariantCall(variant, signature, kernel, wide, lanes);
        MethodType type = call.type();
        try {
            return MethodHandles.lookup()
                    .bind(call, "invoke", MethodType.methodType(Vector.class, Object[].class))
                    .asCollector(Object[].class, type.parameterCount())
                    .asType(type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("VariantCall.invoke is missing", e);
        }
    }

    private MethodType type() {
        MathFunction function = signature.function();
        List<Class<?>> parameters = new ArrayList<>();
        function.arguments()
                .forEach(argument -> parameters.addAll(Collections.nCopies(parts(), vectorType(argument.isInteger()))));
        for (Result stored : signature.storedResults()) {
            parameters.add(species(stored.isInteger()).elementType().arrayType());
            parameters.add(int.class);
        }
        if (variant.masked()) {
            parameters.add(VectorMask.class);
        }
        return MethodType.methodType(
                signature.returnsValue()
                        ? vectorType(function.results().getFirst().isInteger())
                        : void.class,
                parameters);
    }

    private Class<?> vectorType(boolean isInteger) {
        if (isInteger) {
            return IntVector.class;
        }
        return signature.precision() == Precision.DOUBLE ? DoubleVector.class : FloatVector.class;
    }

    private VectorSpecies<?> species(boolean isInteger) {
        return isInteger
                ? VectorSpecies.of(int.class, VectorShape.forBitSize(lanes * Integer.SIZE))
                : wide.withShape(VectorShape.forBitSize(lanes * wide.elementSize()));
    }

    /** The vectors that one argument comes in. */
    private int parts() {
        return Math.ceilDiv(lanes * wide.elementSize(), Math.max(WIDEST_BITS, wide.vectorBitSize()));
    }

    Vector<?> invoke(Object[] arguments) {
        VectorMask<?> mask = species(true).maskAll(true);
        if (variant.masked()) {
            mask = (VectorMask<?>) arguments[arguments.length - 1];
            requireLanes("the mask", mask.length(), lanes);
        }
        boolean takesOneVector =
                lanes <= wide.length() && signature.storedResults().isEmpty() && !(kernel instanceof PhasedKernel);
        Vector<?> first = takesOneVector ? computeOneVector(arguments) : computeAndStore(arguments, mask);
        return select(first, mask);
    }

    private Vector<?> computeOneVector(Object[] arguments) {
        Vector<?>[] operands = new Vector<?>[3];
        for (int i = 0; i < signature.function().arity(); i++) {
            operands[i] = argument(arguments, i, 0).castShape(wide, 0);
        }
        return kernel.vectorKernel()
                .apply(operands[0], operands[1], operands[2], PathProfile.NONE)
                .castShape(species(signature.function().results().getFirst().isInteger()), 0);
    }

    private Vector<?> argument(Object[] arguments, int index, int part) {
        Vector<?> argument = (Vector<?>) arguments[index * parts() + part];
        requireLanes(signature.function().arguments().get(index).name(), argument.length(), lanes / parts());
        return argument;
    }

    /** Only a kernel's array loop gives a second result, a correctly rounded one, or more lanes than it has. */
    private Vector<?> computeAndStore(Object[] arguments, VectorMask<?> mask) {
        int arity = signature.function().arity();
        List<Result> results = signature.function().results();
        int firstStored = results.size() - signature.storedResults().size();
        int pointers = arity * parts();
        for (int at = pointers; at < pointers + 2 * signature.storedResults().size(); at += 2) {
            Objects.checkFromIndexSize((int) arguments[at + 1], lanes, Array.getLength(arguments[at]));
        }
        int length = Math.max(lanes, wide.length());
        Object[] arrays = new Object[4];
        for (int i = 0; i < arity + results.size(); i++) {
            arrays[i] = Array.newInstance(wide.elementType(), length);
        }
        for (int i = 0; i < arity; i++) {
            copyIn(arguments, i, arrays[i]);
        }
        kernel.runVector(arrays[0], 0, arrays[1], 0, arrays[2], 0, arrays[3], 0, length, PathProfile.NONE);
        for (int i = firstStored, at = pointers; i < results.size(); i++, at += 2) {
            store(typed(arrays[arity + i], results.get(i)), arguments[at], (int) arguments[at + 1], mask);
        }
        return species(results.getFirst().isInteger()).fromArray(typed(arrays[arity], results.getFirst()), 0);
    }

    private void copyIn(Object[] arguments, int index, Object array) {
        int count = lanes / parts();
        VectorSpecies<?> real = wide.withShape(VectorShape.forBitSize(count * wide.elementSize()));
        for (int part = 0; part < parts(); part++) {
            Object values = argument(arguments, index, part).castShape(real, 0).toArray();
            System.arraycopy(values, 0, array, part * count, count);
        }
    }

    /** A kernel gives an integer as a whole floating-point number. */
    private Object typed(Object values, Result result) {
        return result.isInteger()
                ? IntStream.range(0, lanes)
                        .map(lane -> (int) Array.getDouble(values, lane))
                        .toArray()
                : values;
    }

    private static <E> Vector<E> select(Vector<E> vector, VectorMask<?> mask) {
        return vector.species().zero().blend(vector, mask.cast(vector.species()));
    }

    private void store(Object values, Object array, int offset, VectorMask<?> mask) {
        for (int lane = 0; lane < lanes; lane++) {
            if (mask.laneIsSet(lane)) {
                System.arraycopy(values, lane, array, offset + lane, 1);
            }
        }
    }

    private void requireLanes(String name, int actual, int expected) {
        if (actual != expected) {
            throw new IllegalArgumentException(variant + ": " + name + " has " + actual + " lanes, not " + expected);
        }
    }
}
