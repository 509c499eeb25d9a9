package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.program.Path;
import java.util.function.Supplier;

/** |x|^y = e^t for t = y · log |x|. The logarithm's error, times y, is the result's relative error. */
public final class PrecisePow {
    private PrecisePow() {}

    public static Rounded pow(Real x, Real y, Phase phase) {
        Rounded power = withSign(x, y, () -> ofMagnitude(x.abs(), y, phase));
        // Half of all squares of 54 bits are ties, which would go to the last phase.
        return phase == Phase.DEEP ? power.where(y.equalTo(2), x.squared()) : power;
    }

    /** x^y with all its special cases, given |x|^y for a finite x that is not zero. */
    static Rounded withSign(Real x, Real y, Supplier<Rounded> ofMagnitude) {
        Nearest whole = Nearest.to(y);
        Mask hasNoPower = x.below(0).and(whole.value().equalTo(y).not());
        Mask isOrdinary = Binade.ofCommon(x.abs(), Logarithm.LEAST_MANTISSA)
                .isAtEdge()
                .not()
                .and(y.abs().below(0x1p50));
        Rounded magnitude = Rounded.known(x.constant(Double.NaN))
                .patch(hasNoPower.and(isOrdinary).not(), Path.COMMON, ofMagnitude);
        return magnitude
                .flipSign(whole.bitAsSign(0).and(x.sign()))
                .where(hasNoPower, Double.NaN)
                .patch(isOrdinary.not(), Path.SPECIAL, () -> {
                    Real any = Pow.specialCases(x, y, magnitude.value());
                    Mask isKnown =
                            Binade.hasNone(x.abs()).or(x.abs().equalTo(1)).or(any.isNaN());
                    return magnitude.flipSign(any.sign()).where(isKnown, any);
                });
    }

    private static Rounded ofMagnitude(Real a, Real y, Phase phase) {
        Estimate log = PreciseLogarithm.of(Binade.patched(a, Logarithm.LEAST_MANTISSA), phase)
                .estimate();
        return PreciseExponential.rounded(log.times(y), phase);
    }
}
