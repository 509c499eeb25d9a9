package dev.trufflesleef.abi;

import java.util.List;
import java.util.Objects;

/**
 * One vector form of a scalar function. It exists as a name on every machine; {@link VectorAbi#available} says
 * which ones this machine can call.
 *
 * @param scalarName the scalar function, such as {@code sin} or {@code powf}
 * @param isa the instruction set
 * @param lanes the elements in one call, or {@link #SCALABLE}
 * @param masked whether a last argument selects the lanes to compute
 */
public record VectorVariant(String scalarName, VectorIsa isa, int lanes, boolean masked) {
    /** The lane count of SVE, which the CPU chooses. */
    public static final int SCALABLE = 0;

    /**
     * Checks that the variant exists.
     *
     * @throws IllegalArgumentException for an unknown function, or lanes or a mask that the instruction set rules out
     */
    public VectorVariant {
        Objects.requireNonNull(isa, "isa");
        List<Integer> laneCounts = Signature.of(scalarName).laneCounts(isa);
        if (!laneCounts.contains(lanes)) {
            throw new IllegalArgumentException(
                    "the lane count of " + scalarName + " on " + isa + " is one of " + laneCounts + ", not " + lanes);
        }
        if (isa == VectorIsa.SVE && !masked) {
            throw new IllegalArgumentException("SVE has masked variants only");
        }
    }

    /** {@return whether the ABI gives this function other lane counts, so that no C compiler asks for this name} */
    public boolean isAlias() {
        return !Signature.of(scalarName).standardLaneCounts(isa).contains(lanes);
    }

    /** {@return the mangled name, such as {@code _ZGVdN4v_sin}} */
    public String symbol() {
        return "_ZGV" + isa.letter() + (masked ? 'M' : 'N') + (lanes == SCALABLE ? "x" : Integer.toString(lanes))
                + Signature.of(scalarName).mangledParameters() + "_" + scalarName;
    }

    /** {@return the mangled name} */
    @Override
    public String toString() {
        return symbol();
    }
}
