package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;

/** Functions that order two numbers. */
public final class Comparisons {
    private Comparisons() {}

    /** Equal numbers differ at most in the sign of zero, which the bitwise operation settles. */
    public static Real fmax(Real x, Real y) {
        return x.where(x.below(y).or(x.isNaN()), y)
                .where(x.equalTo(y), x.bits().and(y.bits()).asReal());
    }

    public static Real fmin(Real x, Real y) {
        return x.where(x.above(y).or(x.isNaN()), y)
                .where(x.equalTo(y), x.bits().or(y.bits()).asReal());
    }

    public static Real fdim(Real x, Real y) {
        return x.minus(y).where(x.atMost(y), 0);
    }

    /** Neighbouring magnitudes have neighbouring bit patterns. */
    public static Real nextafter(Real x, Real y) {
        Mask awayFromZero = y.minus(x).flipSign(x.sign()).above(0);
        Real least = x.constant(x.format().valueOf(1));
        return x.bits()
                .plus(-1)
                .asReal()
                .where(awayFromZero, x.bits().plus(1).asReal())
                .where(x.equalTo(0), least.flipSign(y.sign()))
                .where(x.equalTo(y), y)
                .where(x.isNaN().or(y.isNaN()), Double.NaN);
    }
}
