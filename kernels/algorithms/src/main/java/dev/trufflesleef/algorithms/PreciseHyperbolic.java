package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.isLinear;

import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Shares;

/**
 * With e^|x| = 2^k · m, e^|x| - 1 = 2^k · d and s = 2^-k, every sum has terms of one sign:
 * sinh = 2^(k-1) · (d + s · d / m), cosh = 2^(k-1) · (m + s² / m) and tanh(|x| / 2) = d / (d + 2s).
 */
public final class PreciseHyperbolic {
    private PreciseHyperbolic() {}

    public static Rounded sinh(Real x, Phase phase) {
        PreciseExponential e = PreciseExponential.of(Estimate.exact(x.abs()), phase);
        Estimate d = e.mantissaOfExpm1().normalized();
        Estimate m = d.plus(Estimate.exact(e.unit()), Shares.SAME_SIGN);
        // Each term is a share of the sum, and the second one at most half.
        Estimate twice = d.plusSmaller(d.dividedBy(m).timesPowerOfTwo(e.unit()), new Shares(1, 0.5));
        return e.scaled(twice, -1).flipSign(x.sign()).where(isLinear(x), x);
    }

    public static Rounded cosh(Real x, Phase phase) {
        PreciseExponential e = PreciseExponential.of(Estimate.exact(x.abs()), phase);
        Estimate m = e.mantissa().normalized();
        return e.scaled(m.plusSmaller(Estimate.exact(e.unit().squared()).dividedBy(m), new Shares(1, 0.5)), -1);
    }

    /** Beyond 20 the result is within 2^-56 of 1. */
    public static Rounded tanh(Real x, Phase phase) {
        Real a = x.abs();
        Estimate twice = Estimate.exact(a.plus(a));
        Rounded magnitude = phase.isFine(x)
                ? Rounded.either(a.above(0.125), a, () -> tanhOfLarge(twice), () -> tanhOfAny(twice, phase))
                : tanhOfAny(twice, phase);
        return magnitude.where(a.above(20), 1).flipSign(x.sign()).where(isLinear(x), x);
    }

    private static Rounded tanhOfAny(Estimate twice, Phase phase) {
        PreciseExponential e = PreciseExponential.of(twice, phase);
        Estimate d = e.mantissaOfExpm1().normalized();
        return d.dividedBy(d.plus(Estimate.exact(e.unit().times(2)), Shares.SAME_SIGN))
                .rounded();
    }

    /** (m - s) / (m + s), where s is at most e^(-1/4) of m. */
    private static Rounded tanhOfLarge(Estimate twice) {
        FineExponential e = FineExponential.of(twice);
        Estimate s = Estimate.exact(e.unit());
        return e.mantissa()
                .plusSmaller(s.negated(), Shares.ofRatio(0.78))
                .dividedBy(e.mantissa().plusSmaller(s, Shares.SAME_SIGN))
                .rounded();
    }
}
