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
import java.util.List;
import java.util.Objects;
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
 * @param lanes the variant's lane count, at most the kernel's
 */
record VariantCall(VectorVariant variant, Signature signature, Kernel kernel, VectorSpecies<?> wide, int lanes) {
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
        function.arguments().forEach(argument -> parameters.add(vectorType(argument.isInteger())));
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

    Vector<?> invoke(Object[] arguments) {
        VectorMask<?> mask = species(false).maskAll(true);
        if (variant.masked()) {
            mask = (VectorMask<?>) arguments[arguments.length - 1];
            requireLanes("the mask", mask.length());
        }
        Vector<?> first = signature.storedResults().isEmpty() && !(kernel instanceof PhasedKernel)
                ? kernel.vectorKernel()
                        .apply(operand(arguments, 0), operand(arguments, 1), operand(arguments, 2), PathProfile.NONE)
                : computeAndStore(arguments, mask);
        return select(narrow(first, signature.function().results().getFirst()), mask);
    }

    /** The argument in the kernel's species, or null past the last one. */
    private Vector<?> operand(Object[] arguments, int index) {
        if (index >= signature.function().arity()) {
            return null;
        }
        Vector<?> argument = (Vector<?>) arguments[index];
        requireLanes(signature.function().arguments().get(index).name(), argument.length());
        return argument.castShape(wide, 0);
    }

    /** Only a kernel's array loop gives a second result, or a correctly rounded one. */
    private Vector<?> computeAndStore(Object[] arguments, VectorMask<?> mask) {
        int arity = signature.function().arity();
        List<Result> stored = signature.storedResults();
        for (int i = 0; i < stored.size(); i++) {
            Objects.checkFromIndexSize(
                    (int) arguments[arity + 2 * i + 1], lanes, Array.getLength(arguments[arity + 2 * i]));
        }
        Object[] arrays = new Object[4];
        for (int i = 0; i < arity + 2; i++) {
            arrays[i] = (i < arity ? operand(arguments, i) : wide.zero()).toArray();
        }
        kernel.runVector(arrays[0], 0, arrays[1], 0, arrays[2], 0, arrays[3], 0, wide.length(), PathProfile.NONE);
        for (int i = 0; i < stored.size(); i++) {
            Vector<?> result = narrow(wide.fromArray(arrays[arity + 2 - stored.size() + i], 0), stored.get(i));
            store(result.toArray(), arguments[arity + 2 * i], (int) arguments[arity + 2 * i + 1], mask);
        }
        return wide.fromArray(arrays[arity], 0);
    }

    private Vector<?> narrow(Vector<?> vector, Result result) {
        return vector.castShape(species(result.isInteger()), 0);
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

    private void requireLanes(String name, int actual) {
        if (actual != lanes) {
            throw new IllegalArgumentException(variant + ": " + name + " has " + actual + " lanes, not " + lanes);
        }
    }
}
