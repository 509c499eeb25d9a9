package dev.trufflesleef.polyglot;

import java.util.List;

/**
 * How this JVM runs the library: what {@code sleef.info()} tells a guest.
 *
 * @param version the library's version
 * @param backend {@code vector} if array calls use SIMD, or else {@code scalar}
 * @param doubleLanes the doubles in one vector, or 1
 * @param floatLanes the floats in one vector, or 1
 * @param fma whether results are those of the family with fused multiply-add
 * @param truffleCompiles whether Truffle compiles guest code, or only interprets it
 * @param advice the cause and remedy of each slow setting; empty when there is none
 */
public record SleefInfo(
        String version,
        String backend,
        int doubleLanes,
        int floatLanes,
        boolean fma,
        boolean truffleCompiles,
        List<String> advice) {

    /** Copies the advice. */
    public SleefInfo {
        advice = List.copyOf(advice);
    }
}
