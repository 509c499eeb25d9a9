package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN10;
import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;

/** The exponentials of the precise tier, as e^t for t = x · ln b. */
public final class PreciseExp {
    private PreciseExp() {}

    public static Rounded exp(Real x, Phase phase) {
        return PreciseExponential.rounded(Estimate.exact(x), phase);
    }

    public static Rounded exp2(Real x, Phase phase) {
        return PreciseExponential.rounded(Estimate.exact(x).times(LN2), phase);
    }

    public static Rounded exp10(Real x, Phase phase) {
        return PreciseExponential.rounded(Estimate.exact(x).times(LN10), phase);
    }

    /** Below -38, e^x is less than half the distance from -1 to its neighbour. */
    public static Rounded expm1(Real x, Phase phase) {
        PreciseExponential e = PreciseExponential.of(Estimate.exact(x), phase);
        return e.scaled(e.mantissaOfExpm1(), 0)
                .where(x.below(-38), -1)
                .where(x.abs().below(U / 2), x);
    }
}
