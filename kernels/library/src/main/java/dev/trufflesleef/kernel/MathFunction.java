package dev.trufflesleef.kernel;

import dev.trufflesleef.Tier;
import java.util.List;

/**
 * A catalog entry as it is known at run time.
 *
 * @param name C's name for the double function; the float one adds {@code f}
 * @param summary what the function computes, as a phrase
 * @param specialCases its results for zeros, infinities and arguments outside the domain
 * @param defaultBound in ULP: 0 for an exact result, 0.5 for a correctly rounded one; other errors stay below it
 * @param hasFastAlgorithm whether the fast tier has an algorithm of its own
 * @param mpfrName MPFR's name for the function, without {@code mpfr_}
 */
public record MathFunction(
        String name,
        String summary,
        String specialCases,
        List<Argument> arguments,
        List<Result> results,
        double defaultBound,
        boolean hasFastAlgorithm,
        String mpfrName) {

    private static final double FAST_BOUND = 3.5;

    /** An argument and its everyday range. Kernels take an integer argument as a whole floating-point number. */
    public record Argument(String name, boolean isInteger, double typicalLow, double typicalHigh) {}

    /** A result. Kernels return an integer result as a whole floating-point number. */
    public record Result(String name, boolean isInteger) {}

    public int arity() {
        return arguments.size();
    }

    /** The tier whose algorithm serves a request for {@code tier}. */
    public Tier servingTier(Tier tier) {
        boolean hasOwn = tier == Tier.FAST ? hasFastAlgorithm : isApproximate();
        return hasOwn ? tier : Tier.DEFAULT;
    }

    /** The bound, in ULP, of the algorithm that serves {@code tier}. */
    public double bound(Tier tier) {
        return switch (servingTier(tier)) {
            case DEFAULT -> defaultBound;
            case FAST -> FAST_BOUND;
            case PRECISE -> 0.5;
        };
    }

    /** Whether the function has an error at all, beyond one correct rounding. */
    public boolean isApproximate() {
        return defaultBound > 0.5;
    }
}
