package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;

/**
 * x · y + z with one rounding. Without the instruction it follows Boldo and Melquiond: the sum of the exact product and
 * z is correctly rounded if its low terms are first added with rounding to odd.
 */
public final class FusedMultiplyAdd {
    private FusedMultiplyAdd() {}

    public static Real fma(Real x, Real y, Real z) {
        if (x.hasFma()) {
            return x.mulAdd(y, z);
        }
        Real product = x.times(y);
        return ofFiniteNonzero(x, y, z)
                .where(Binade.hasNone(z.abs()), z)
                .where(z.equalTo(0), product)
                .where(Binade.hasNone(x.abs()).or(Binade.hasNone(y.abs())), product.plus(z));
    }

    /** Works on mantissas, so that nothing overflows or underflows before the last step. */
    private static Real ofFiniteNonzero(Real x, Real y, Real z) {
        int precision = x.format().precision();
        Binade first = Binade.of(x.abs());
        Binade second = Binade.of(y.abs());
        Binade third = Binade.of(z.abs());
        Real exponent = first.exponent().plus(second.exponent());
        Real gap = third.exponent().minus(exponent);
        // Far below the product's last bit, z matters only by its sign.
        double farBelow = -2 * precision - 4;
        Real addend = Nearest.to(gap.where(gap.below(farBelow), farBelow))
                .scaleNormal(third.mantissa())
                .flipSign(z.sign());
        DoubleWord product = DoubleWord.product(
                first.mantissa().flipSign(x.sign()), second.mantissa().flipSign(y.sign()));
        DoubleWord high = DoubleWord.sum(addend, product.hi());
        Real low = roundToOdd(DoubleWord.sum(high.lo(), product.lo()));
        return Scaling.scaleAndRound(new DoubleWord(high.hi(), low), exponent).where(gap.above(precision + 2), z);
    }

    private static Real roundToOdd(DoubleWord x) {
        Mask wasRoundedUp = x.lo().flipSign(x.hi().sign()).below(0);
        Real truncated = x.hi().where(wasRoundedUp, x.hi().bits().plus(-1).asReal());
        return truncated.bits().or(1).asReal().where(x.lo().equalTo(0), x.hi());
    }
}
