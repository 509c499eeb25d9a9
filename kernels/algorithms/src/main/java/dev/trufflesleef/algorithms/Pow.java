package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/** |x|^y = e^(y · log |x|) in double words. Negative bases and Annex F's cases share one rare branch. */
public final class Pow {
    private Pow() {}

    public static Real pow(Real x, Real y) {
        DoubleWord t = PreciseLog.of(x.abs()).times(y);
        Exponential e = Exponential.of(t);
        Real magnitude = Exponential.scale(e.mantissa().rounded(), e.k(), t.hi(), Exp.NATURAL_UNIT);
        Mask isModerate = y.abs().below(twoTo(y.format().precision() - 2));
        return magnitude.patch(Binade.isPositiveFinite(x).and(isModerate).not(), Path.SPECIAL, () -> {
            Mask isExceptional =
                    Binade.isPositiveFinite(x.abs()).and(isModerate).not();
            return ofNegative(y, magnitude).patch(isExceptional, Path.SPECIAL, () -> specialCases(x, y, magnitude));
        });
    }

    /** For a finite negative base and an exponent that {@link Nearest} can round. */
    private static Real ofNegative(Real y, Real magnitude) {
        Nearest whole = Nearest.to(y);
        return magnitude
                .flipSign(whole.bitAsSign(0))
                .where(whole.value().equalTo(y).not(), Double.NaN);
    }

    private static Real specialCases(Real x, Real y, Real magnitude) {
        Real a = x.abs();
        Mask isWhole = Rounding.rintOfMagnitude(y.abs()).equalTo(y.abs());
        Real half = y.abs().times(0.5);
        Mask isOdd = isWhole.and(Rounding.rintOfMagnitude(half).equalTo(half).not());
        // For a base of zero or infinity, whether the result grows or vanishes. NaN stays NaN.
        Real growth = a.minus(1).times(y);
        Real limit = growth.where(growth.above(0), INFINITY).where(growth.below(0), 0);
        Real unsigned =
                magnitude.where(Binade.hasNone(a), limit).where(a.equalTo(1).and(y.equalTo(y)), 1);
        return unsigned.where(isOdd, unsigned.flipSign(x.sign()))
                .where(x.below(0).and(a.below(INFINITY)).and(isWhole.not()), Double.NaN)
                .where(y.equalTo(0).or(x.equalTo(1)), 1);
    }
}
