package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.program.Path;
import java.util.function.UnaryOperator;

/** Rounds an estimate times a power of two, all the way into overflow and the subnormal range. */
final class PreciseScaling {
    private PreciseScaling() {}

    /** mantissa · 2^k for a function that grows and vanishes as e^t does. The operator scales a normal result. */
    static Rounded ofExponential(Estimate mantissa, Real k, UnaryOperator<Real> scaleNormal, Real t) {
        Rounded plain = mantissa.rounded();
        return plain.scaled(scaleNormal.apply(plain.value()), mantissa.value(), k)
                .patch(
                        Exponential.isExtreme(t, Exp.NATURAL_UNIT),
                        Path.SPECIAL,
                        () -> scaled(mantissa, k).where(t.above(711), INFINITY).where(t.below(-746), 0));
    }

    /**
     * For a mantissa of moderate size that is not negative. Where the result is subnormal, adding the least normal
     * number, at the mantissa's scale, moves the last place to the result's. The rounded sum then scales exactly.
     */
    static Rounded scaled(Estimate mantissa, Real k) {
        Estimate m = mantissa.normalized();
        Real least =
                Scaling.scale(k.constant(1), k.subtractedFrom(1 - k.format().maxExponent()));
        Real shift =
                k.constant(0).where(m.hi().minus(least).plus(m.value().lo()).below(0), least);
        DoubleWord sum =
                DoubleWord.orderedSum(shift, m.hi()).plusSmall(m.value().lo());
        // The low word, at most 2u of the sum, is rounded here and in the test.
        Radius error = m.error().plus(Radius.of(sum.hi(), 4.1 * U * U));
        Rounded shifted = Rounded.within(sum, error);
        return shifted.scaled(Scaling.scale(shifted.value().minus(shift), k), m.value(), k);
    }
}
