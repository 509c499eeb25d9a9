package dev.trufflesleef.abi;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.kernel.MathFunction.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A scalar function as C declares it. */
record Signature(MathFunction function, Precision precision) {
    static Signature of(String name) {
        Optional<MathFunction> inDouble = Catalog.find(name);
        if (inDouble.isPresent()) {
            return new Signature(inDouble.get(), Precision.DOUBLE);
        }
        return Catalog.find(name.replaceFirst("f$", ""))
                .map(function -> new Signature(function, Precision.FLOAT))
                .orElseThrow(() -> new IllegalArgumentException("there is no function named '" + name + "'"));
    }

    int elementBits() {
        return precision == Precision.DOUBLE ? Double.SIZE : Float.SIZE;
    }

    /** C returns the first result and stores the second, except that it stores both a sine and a cosine. */
    boolean returnsValue() {
        return !function.name().startsWith("sincos");
    }

    List<Result> storedResults() {
        return function.results()
                .subList(returnsValue() ? 1 : 0, function.results().size());
    }

    /** {@code v} for each vector, then {@code l} and a stride in bytes for each pointer to consecutive results. */
    String mangledParameters() {
        return storedResults().stream()
                .map(result -> "l" + (result.isInteger() ? Integer.SIZE : elementBits()) / Byte.SIZE)
                .collect(Collectors.joining("", "v".repeat(function.arity()), ""));
    }

    /** The lane counts that the ABI gives this function. */
    List<Integer> laneCounts(VectorIsa isa) {
        int lanes = isa.bits() / elementBits();
        return isa == VectorIsa.ADVANCED_SIMD && lanes > 2 ? List.of(lanes / 2, lanes) : List.of(lanes);
    }
}
