package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;

/**
 * For a ≥ 0, erfc a = e^(-a²) · G(t) / (a + 1/2), where t = (a - 3.5) / (a + 3.5) maps the whole range into [-1, 1)
 * and G is nearly constant. erf has polynomials of its own. Coefficients: erf.sollya.
 */
public final class Erf {
    private static final Polynomial NEAR_ZERO = Fitted.polynomial("erf", "erf");
    private static final Polynomial BEYOND_ONE = Fitted.polynomial("erf", "erfBeyondOne");
    private static final Polynomial SCALED_COMPLEMENT = Fitted.polynomial("erf", "erfc");
    private static final Exact SLOPE_AT_ZERO = Fitted.constant("erf", "twoOverSqrtPi");
    private static final double CENTER = 3.5;

    private Erf() {}

    public static Real erf(Real x) {
        Real a = x.abs().cappedAt(x.format().choose(6, 4));
        DoubleWord square = DoubleWord.product(a, a);
        Mask isBeyondOne = a.atLeast(1);
        Real nearZero = a.onlyWhere(isBeyondOne.not(), () -> NEAR_ZERO.wideAt(square, 2, 1).times(a).rounded());
        Real result = nearZero.where(isBeyondOne, a.onlyWhere(isBeyondOne, () -> beyondOne(a, square)));
        return Scaling.mendTinyProduct(result, a, SLOPE_AT_ZERO).flipSign(x.sign());
    }

    /** From 1 on, erfc is below 0.16 and falls fast, so a short form of it gives a faithful 1 - erfc. */
    private static Real beyondOne(Real a, DoubleWord square) {
        Exponential e = Exponential.of(square.negated());
        Real factor = e.k().scaleNormal(BEYOND_ONE.at(a.minus(1).dividedBy(a.plus(3)))).negated();
        DoubleWord head = DoubleWord.smallProductPlus(factor, e.mantissa().hi(), a.constant(1));
        return head.hi().plus(factor.mulAdd(e.mantissa().lo(), head.lo()));
    }

    public static Real erfc(Real x) {
        Real a = x.abs().cappedAt(x.format().choose(28, 11));
        // Normalized, because the polynomial's narrow terms see only the high part.
        DoubleWord t = DoubleWord.sum(a, a.constant(-CENTER))
                .dividedBy(DoubleWord.sum(a, a.constant(CENTER)))
                .normalized();
        DoubleWord factor = SCALED_COMPLEMENT.wideAt(t, 6, 1).dividedBy(DoubleWord.sum(a, a.constant(0.5)));
        Exponential e = Exponential.of(DoubleWord.product(a, a.negated()));
        DoubleWord mantissa = e.mantissa().normalized().times(factor);
        Real k = e.k().value();

        // erfc(-a) = 2 - erfc(a), rounded once. Far out, any tiny power of two will do.
        double negligible = -2 * x.format().precision();
        Real minusScale = Nearest.to(k.where(k.below(negligible), negligible)).powerOfTwo().negated();
        DoubleWord reflected = DoubleWord.of(a.constant(2)).plusSmaller(mantissa.timesPowerOfTwo(minusScale));
        return Scaling.scale(mantissa.rounded(), k).where(x.below(0), reflected.rounded());
    }
}
