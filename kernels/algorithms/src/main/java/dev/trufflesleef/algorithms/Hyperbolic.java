package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Exp.NATURAL_UNIT;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/**
 * With e^|x| = 2^k · m, the hyperbolic sine and cosine are 2^k · (m ∓ 4^-k / m) / 2. Scaling comes last, so nothing
 * overflows before the result does. The fast tier works from t = e^|x| - 1.
 */
public final class Hyperbolic {
    private Hyperbolic() {}

    public static Real sinh(Real x) {
        Real a = x.abs();
        return halfSum(a, -1).where(a.below(Constants.cubeVanishes(a)), a).flipSign(x.sign());
    }

    public static Real cosh(Real x) {
        return halfSum(x.abs(), 1);
    }

    /** (m - 2^-k) / (m + 2^-k), with e^(2|x|) = 2^k · m. */
    public static Real tanh(Real x) {
        Real a = x.abs();
        Exponential e = Exponential.of(doubled(a));
        DoubleWord m = e.mantissa().normalized();
        DoubleWord inversePower =
                DoubleWord.of(Nearest.to(e.k().value().negated()).powerOfTwo());
        return m.plusSmaller(DoubleWord.of(inversePower.hi().negated()))
                .dividedBy(m.plusSmaller(inversePower))
                .rounded()
                .where(a.below(Constants.cubeVanishes(a)), a)
                .flipSign(x.sign());
    }

    public static Real sinhFast(Real x) {
        Real a = x.abs();
        FastExponential e = FastExponential.of(a);
        Real t = e.roughlyMinusOne();
        return t.plus(t.dividedBy(t.plus(1)))
                .times(0.5)
                .patch(
                        Exponential.isExtreme(a, NATURAL_UNIT),
                        Path.SPECIAL,
                        () -> Exponential.scaleExtreme(e.excess().mulAdd(0.5, 0.5), e.k(), a, NATURAL_UNIT))
                .flipSign(x.sign());
    }

    public static Real coshFast(Real x) {
        FastExponential e = FastExponential.of(x.abs());
        Real half = Exponential.scale(e.excess().mulAdd(0.5, 0.5), e.k(), x.abs(), NATURAL_UNIT);
        return half.plus(x.constant(0.25).dividedBy(half));
    }

    public static Real tanhFast(Real x) {
        Real t = FastExponential.of(doubled(x.abs())).roughlyMinusOne();
        return t.dividedBy(t.plus(2)).flipSign(x.sign());
    }

    private static Real halfSum(Real a, int signOfInverse) {
        Exponential e = Exponential.of(a);
        DoubleWord m = e.mantissa().normalized();
        // Past the cap the second term is lost anyway, and 4^-k would leave the range.
        Real k = e.k().value().cappedAt(a.format().precision());
        Real weight = Nearest.toProduct(k, a.constant(-2)).scaleNormal(a.constant(signOfInverse));
        Real sum = m.plusSmaller(DoubleWord.of(weight).dividedBy(m)).rounded();
        return Exponential.scale(sum.times(0.5), e.k(), a, NATURAL_UNIT);
    }

    /** 2a, capped where the hyperbolic tangent has long been 1. */
    private static Real doubled(Real a) {
        return a.plus(a).cappedAt(a.format().precision());
    }
}
