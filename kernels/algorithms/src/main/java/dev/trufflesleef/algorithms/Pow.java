package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/**
 * |x|^y = e^t, with t = y · log |x| in double words. The common path leaves the term r²/2 of {@link Logarithm} in the
 * low word, which is enough while y times that is small; anything else takes {@link WideLog}. A y that is a small
 * multiple of 1/2 takes {@link Powering}. Coefficients: log.sollya.
 */
public final class Pow {
    private static final Polynomial LOG_TAIL = Fitted.polynomial("log", "logForPow");

    /** The low word of t is rounded five times, which up to this size costs a fifth of an ULP. */
    private static final double LARGEST_LOW_WORD = 1.0 / 32;

    private Pow() {}

    public static Real pow(Real x, Real y) {
        // The common path refuses a huge y that this misses.
        Mask isRound = Powering.isRound(y);
        Mask isSmall = y.abs().below(Powering.limit(y));
        // First, so that scalar code has done no other work when it turns off here.
        Real powered = x.patch(isRound, Path.POWERING, () -> x.patch(isSmall, Path.POWERING, () -> Powering.of(x, y)));
        // A finite negative base gives NaN for any other small y.
        Mask isKnown = isRound.or(x.below(0).and(x.above(-INFINITY))).and(isSmall);
        Real general = x.constant(Double.NaN).onlyWhere(isKnown.not(), () -> byLogarithm(x, y, isRound));
        return general.patch(isRound, Path.POWERING, () -> general.where(isSmall, powered));
    }

    private static Real byLogarithm(Real x, Real y, Mask isRound) {
        Binade binade = Binade.ofCommon(x.abs(), Logarithm.LEAST_MANTISSA);
        Logarithm logarithm = Logarithm.of(binade);
        Real r = logarithm.r();
        Real high = logarithm.head().hi();
        Real quadratic = r.squared().mulAdd(-0.5, logarithm.head().lo());
        Real low = r.squared().times(r).mulAdd(LOG_TAIL.roughlyAt(r), quadratic);
        DoubleWord t = DoubleWord.product(high, y);
        // The exponential's table is read while the logarithm's polynomial is still under way.
        Eighths binades = Eighths.nearestProduct(quadratic.mulAdd(y, t.hi()), y.constant(LOG2_E));
        DoubleWord rest = binades.rest(t.hi(), LN2, t.lo());
        Real lowWord = low.mulAdd(y, rest.lo());
        Real mantissa = Exponential.roundedMantissa(binades, new DoubleWord(rest.hi(), lowWord));
        Real magnitude = mantissa.times(binades.powerOfTwo())
                .patch(
                        Exponential.isExtreme(t.hi(), Exp.NATURAL_UNIT),
                        Path.SPECIAL,
                        () -> Exponential.scaleExtreme(mantissa, binades.k(), t.hi(), Exp.NATURAL_UNIT));

        // The term in y refuses one that is too large for Nearest, and hardly counts for any other.
        Mask isAccurate = y.abs()
                .mulAdd(twoTo(-y.format().precision() - 1), lowWord.abs())
                .below(LARGEST_LOW_WORD);
        return magnitude
                .where(x.below(0), Double.NaN)
                .patch(isRound, Path.POWERING, () -> magnitude.where(x.below(0), ofNegative(y, magnitude)))
                .patch(binade.isAtEdge().not().and(isAccurate).not(), Path.SPECIAL, () -> ofAny(x, y));
    }

    private static Real ofAny(Real x, Real y) {
        DoubleWord t = WideLog.of(x.abs()).times(y);
        Exponential e = Exponential.of(t);
        return specialCases(x, y, Exponential.scale(e.mantissa().rounded(), e.k(), t.hi(), Exp.NATURAL_UNIT));
    }

    /** For a finite negative base and an exponent that {@link Nearest} can round. */
    private static Real ofNegative(Real y, Real magnitude) {
        Nearest whole = Nearest.to(y);
        return magnitude
                .flipSign(whole.bitAsSign(0))
                .where(whole.value().equalTo(y).not(), Double.NaN);
    }

    static Real specialCases(Real x, Real y, Real magnitude) {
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
