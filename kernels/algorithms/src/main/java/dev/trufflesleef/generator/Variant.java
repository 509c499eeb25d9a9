package dev.trufflesleef.generator;

import dev.trufflesleef.catalog.Entry;
import dev.trufflesleef.catalog.Operand;
import dev.trufflesleef.veal.Algorithm;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Program;
import dev.trufflesleef.veal.program.Target;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A function in one tier and format, and the names that follow from that. */
record Variant(Entry entry, boolean isFast, Format format) {

    Program record(boolean hasFma, int vectorBits) {
        Algorithm algorithm = hasOwnFastAlgorithm() ? entry.fastAlgorithm().orElseThrow() : entry.algorithm();
        return algorithm.record(
                new Target(format, hasFma, vectorBits), entry.arguments().size());
    }

    /** The library's {@code Kernel.of} forms the same name. */
    String kernelClass(boolean hasFma) {
        return capitalized(entry.name())
                + (hasOwnFastAlgorithm() ? "Fast" : "")
                + format.choose("Double", "Float")
                + (hasFma ? "Fma" : "Plain");
    }

    String methodName() {
        return entry.name() + format.choose("", "f");
    }

    /** The record that holds two results, such as {@code Sincosf}. */
    String resultRecord() {
        return Arrays.stream(methodName().split("_")).map(Variant::capitalized).collect(Collectors.joining());
    }

    String real() {
        return format.choose("double", "float");
    }

    String typeOf(Operand operand) {
        return operand.isInteger() ? "int" : real();
    }

    /** The error bound, as a sentence. */
    String accuracy() {
        if (hasOwnFastAlgorithm()) {
            return "The error is within 3.5 ULP.";
        }
        if (entry.bound() <= 0.5) {
            return entry.bound() == 0 ? "The result is exact." : "The result is correctly rounded.";
        }
        return entry.bound() == 1 ? "The error is below 1 ULP." : "The error is within " + entry.bound() + " ULP.";
    }

    private boolean hasOwnFastAlgorithm() {
        return isFast && entry.fastAlgorithm().isPresent();
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
