package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;

/**
 * With r the rest of |x| in [-π/4, π/4] and t = 2 · tan(r/2), the tangent of r is t / (1 - t²/4). An odd count of
 * quarter turns swaps the two terms. Halving the angle keeps the polynomial short. Coefficients: trig.sollya.
 */
public final class Tan {
    private static final Polynomial TAIL = Fitted.polynomial("trig", "tan");

    private Tan() {}

    public static Real tan(Real x) {
        QuarterTurns angle = QuarterTurns.of(x.abs());
        Real r = angle.rest().hi();
        Real slope = r.squared().mulAdd(0.25, 1);
        DoubleWord t = DoubleWord.orderedSum(r, tail(r, angle.rest().lo().times(slope)));

        Real minusQuarter = t.hi().times(-0.25);
        Real hi = minusQuarter.mulAdd(t.hi(), 1);
        Real roundingError = minusQuarter.mulAdd(t.hi(), hi.subtractedFrom(1));
        DoubleWord other = new DoubleWord(hi, minusQuarter.plus(minusQuarter).mulAdd(t.lo(), roundingError));

        Mask swaps = angle.count().isOdd();
        return withSign(t.where(swaps, other).dividedBy(other.where(swaps, t)).rounded(), angle, x);
    }

    public static Real tanFast(Real x) {
        QuarterTurns angle = QuarterTurns.of(x.abs());
        Real r = angle.rest().hi();
        Real t = r.plus(tail(r, angle.rest().lo()));
        Real other = t.times(-0.25).mulAdd(t, 1);
        Mask swaps = angle.count().isOdd();
        return withSign(t.where(swaps, other).dividedBy(other.where(swaps, t)), angle, x);
    }

    private static Real tail(Real r, Real correction) {
        return r.times(r.squared()).mulAdd(TAIL.at(r.squared()), correction);
    }

    private static Real withSign(Real quotient, QuarterTurns angle, Real x) {
        return quotient.flipSign(angle.count().bitAsSign(0).xor(x.sign()));
    }
}
