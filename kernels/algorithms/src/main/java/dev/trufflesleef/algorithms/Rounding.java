package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import java.util.List;

/** Rounding to whole numbers, from one addition: the Vector API has no such operation. All results are exact. */
public final class Rounding {
    private Rounding() {}

    public static Real rint(Real x) {
        return rintOfMagnitude(x.abs()).flipSign(x.sign());
    }

    public static Real round(Real x) {
        Real nearest = rintOfMagnitude(x.abs());
        Mask tieWentDown = x.abs().minus(nearest).equalTo(0.5);
        return nearest.where(tieWentDown, nearest.plus(1)).flipSign(x.sign());
    }

    public static Real trunc(Real x) {
        Real nearest = rintOfMagnitude(x.abs());
        return nearest.where(nearest.above(x.abs()), nearest.minus(1)).flipSign(x.sign());
    }

    public static Real floor(Real x) {
        Real nearest = rint(x);
        return nearest.where(nearest.above(x), nearest.minus(1));
    }

    public static Real ceil(Real x) {
        return floor(x.negated()).negated();
    }

    public static List<Real> modf(Real x) {
        Real whole = trunc(x);
        return List.of(x.minus(whole).where(x.abs().equalTo(INFINITY), 0).withSignOf(x), whole);
    }

    /** From 2^fractionBits on every number is whole, so adding that much rounds a smaller one. */
    static Real rintOfMagnitude(Real a) {
        double allWhole = twoTo(a.format().fractionBits());
        return a.where(a.below(allWhole), a.plus(allWhole).minus(allWhole));
    }
}
