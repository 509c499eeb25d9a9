package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.isLinear;

import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Shares;

/**
 * The inverse hyperbolic functions of the precise tier, as logarithms of their usual formulas. Those are good to about
 * 2^-102, and no result that needs them is below 2^-27.
 */
public final class PreciseInverseHyperbolic {
    /** From here on the sum with the root is 2x, to within 2^-122. */
    private static final double LARGE = 0x1p60;

    private PreciseInverseHyperbolic() {}

    public static Rounded asinh(Real x, Phase phase) {
        Real a = x.abs();
        Estimate square = Estimate.exact(a).times(a).plus(Estimate.exact(a.constant(1)), Shares.SAME_SIGN);
        return logOfSumWithRoot(a, square, phase)
                .flipSign(x.sign())
                .where(isLinear(x).or(a.below(INFINITY).not()), x);
    }

    public static Rounded acosh(Real x, Phase phase) {
        Estimate square = Estimate.sum(x, x.constant(-1)).times(Estimate.sum(x, x.constant(1)));
        Real ofNoRoot = x.where(x.below(1), Double.NaN).where(x.equalTo(1), 0);
        return logOfSumWithRoot(x, square, phase)
                .where(x.above(1).and(x.below(INFINITY)).not(), ofNoRoot);
    }

    public static Rounded atanh(Real x, Phase phase) {
        Real a = x.abs();
        Estimate ratio = Estimate.sum(a.constant(1), a).dividedBy(Estimate.sum(a.constant(1), a.negated()));
        return PreciseLogarithm.of(ratio, phase)
                .timesPowerOfTwo(a.constant(0.5))
                .rounded()
                .where(a.below(1).not(), a.constant(Double.NaN).where(a.equalTo(1), INFINITY))
                .flipSign(x.sign())
                .where(isLinear(x), x);
    }

    private static Rounded logOfSumWithRoot(Real a, Estimate square, Phase phase) {
        Mask isLarge = a.above(LARGE);
        Estimate u = square.sqrt()
                .plus(Estimate.exact(a), Shares.SAME_SIGN)
                .normalized()
                .where(isLarge, Estimate.exact(a));
        Binade binade = Binade.ofNormal(u.hi(), Logarithm.LEAST_MANTISSA);
        Binade doubled = new Binade(
                binade.mantissa(),
                binade.exponent().where(isLarge, binade.exponent().plus(1)));
        return PreciseLogarithm.of(doubled, phase).plusLowWordOf(u).rounded();
    }
}
