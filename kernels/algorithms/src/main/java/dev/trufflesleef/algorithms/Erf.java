package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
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

    /** From 1 on, erfc is below 0.16 and falls fast, so a short form of it gives a faithful 1 - erfc. */
    public static Real erf(Real x) {
        Real a = x.abs().cappedAt(x.format().choose(6, 4));
        DoubleWord square = DoubleWord.product(a, a);
        Real nearZero = NEAR_ZERO.wideAt(square, 2, 1).times(a).rounded();

        Exponential e = Exponential.of(square.negated());
        Real scaled = BEYOND_ONE.at(a.minus(1).dividedBy(a.plus(3)));
        Real complement = e.k().scaleNormal(scaled.mulAdd(
                e.mantissa().hi(), scaled.times(e.mantissa().lo())));
        Real result = nearZero.where(a.atLeast(1), complement.subtractedFrom(1));
        return Scaling.mendTinyProduct(result, a, SLOPE_AT_ZERO).flipSign(x.sign());
    }

    public static Real erfc(Real x) {
        Real a = x.abs().cappedAt(x.format().choose(28, 11));
        DoubleWord t = DoubleWord.sum(a, a.constant(-CENTER)).dividedBy(DoubleWord.sum(a, a.constant(CENTER)));
        DoubleWord factor = SCALED_COMPLEMENT.wideAt(t, 5, 1).dividedBy(DoubleWord.sum(a, a.constant(0.5)));
        Exponential e = Exponential.of(DoubleWord.product(a, a.negated()));
        Real complement = Scaling.scale(e.mantissa().times(factor).rounded(), e.k().value());
        return complement.where(x.below(0), complement.subtractedFrom(2));
    }
}
