package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/** A positive finite number as mantissa · 2^exponent. For any other number both parts are finite but meaningless. */
record Binade(Real mantissa, Real exponent) {

    /** With the mantissa in [1, 2), and subnormal numbers handled without a branch. */
    static Binade of(Real a) {
        return ofAny(a, 1);
    }

    /** With the mantissa in [low, 2 · low) for a low in (1/2, 1], and subnormal numbers handled on a rare path. */
    static Binade from(double low, Real a) {
        return ofNormal(a, low).patch(isNotNormal(a), a, low);
    }

    private Binade patch(Mask isWrong, Real a, double low) {
        List<Real> parts = isWrong.patch(Path.SPECIAL, List.of(mantissa, exponent), () -> {
            Binade any = ofAny(a, low);
            return List.of(any.mantissa, any.exponent);
        });
        return new Binade(parts.getFirst(), parts.getLast());
    }

    /** How far the mantissa's bit pattern lies above that of {@code low}, the least one. */
    Bits above(double low) {
        return mantissa.bits().plus(-mantissa.format().bitsOf(low));
    }

    Mask isAtEdge() {
        return exponent.below(exponent.format().maxExponent() + 1).not();
    }

    /** Whether a number is anything but positive, normal and finite. */
    static Mask isNotNormal(Real a) {
        return a.atLeast(a.format().minNormal()).and(a.below(INFINITY)).not();
    }

    /** Whether a magnitude is zero, infinite or NaN. */
    static Mask hasNone(Real a) {
        return isPositiveFinite(a).not();
    }

    static Mask isPositiveFinite(Real x) {
        return x.above(0).and(x.below(INFINITY));
    }

    /** With the mantissa in [low, 2 · low), and subnormal numbers handled without a branch. */
    static Binade ofAny(Real a, double low) {
        int lift = a.format().precision();
        Mask isSubnormal = a.below(a.format().minNormal());
        Binade lifted = ofNormal(a.where(isSubnormal, a.times(twoTo(lift))), low);
        return new Binade(lifted.mantissa, lifted.exponent.where(isSubnormal, lifted.exponent.minus(lift)));
    }

    /**
     * The same for most numbers. The exponent of the least normal binade and of all below wraps round to a huge one, so
     * that one comparison, {@link #isAtEdge}, finds every number for which this fails, and the negative ones too.
     */
    static Binade ofCommon(Real x, double low) {
        return split(x, low, 2);
    }

    /** The same, mended on a rare path for the numbers {@linkplain #isAtEdge at its edge}. */
    static Binade patched(Real x, double low) {
        Binade common = ofCommon(x, low);
        return common.patch(common.isAtEdge(), x, low);
    }

    static Binade ofNormal(Real a, double low) {
        return split(a, low, 0);
    }

    private static Binade split(Real a, double low, int wrapped) {
        Format format = a.format();
        // This offset carries into the exponent field exactly when the mantissa reaches 2 · low.
        Bits shifted = a.bits().plus(format.bitsOf(twoTo(-wrapped)) - format.bitsOf(low));
        Real mantissa =
                shifted.and(format.fractionMask()).plus(format.bitsOf(low)).asReal();
        // In the binade of 2^fractionBits the fraction field counts units, which converts the integer.
        double units = twoTo(format.fractionBits());
        Real biased = shifted.shiftRight(format.fractionBits())
                .or(format.bitsOf(units))
                .asReal();
        return new Binade(mantissa, biased.minus(units + format.maxExponent() - wrapped));
    }
}
