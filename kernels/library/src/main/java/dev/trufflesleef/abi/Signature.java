package dev.trufflesleef.abi;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.kernel.MathFunction.Argument;
import dev.trufflesleef.kernel.MathFunction.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    List<Integer> standardLaneCounts(VectorIsa isa) {
        return switch (isa) {
            case SVE -> List.of(VectorVariant.SCALABLE);
            case ADVANCED_SIMD -> narrowestBits() == Integer.SIZE ? List.of(2, 4) : List.of(2);
            // The characteristic type is that of the result, or else of the first argument. AVX has no wide integers.
            case SSE, AVX, AVX2, AVX512 ->
                returnsInteger()
                        ? List.of((isa == VectorIsa.AVX ? VectorIsa.SSE : isa).bits() / Integer.SIZE)
                        : List.of(isa.bits() / elementBits());
        };
    }

    /** The standard counts, and as an alias the one that fills a register with floating-point numbers. */
    List<Integer> laneCounts(VectorIsa isa) {
        return Stream.concat(standardLaneCounts(isa).stream(), Stream.of(isa.bits() / elementBits()))
                .distinct()
                .sorted()
                .toList();
    }

    private boolean returnsInteger() {
        return returnsValue() && function.results().getFirst().isInteger();
    }

    /** Of all arguments and results, stored ones included. */
    private int narrowestBits() {
        boolean hasInteger = function.arguments().stream().anyMatch(Argument::isInteger)
                || function.results().stream().anyMatch(Result::isInteger);
        return hasInteger ? Integer.SIZE : elementBits();
    }
}
