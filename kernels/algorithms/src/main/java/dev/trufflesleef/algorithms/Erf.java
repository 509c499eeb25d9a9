package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;

/**
 * For a ≥ 0, erfc a = e^(-a²) · F(a), where F falls slowly and has a polynomial for each of 16 pieces. erf has
 * polynomials of its own. Coefficients: erf.sollya and erfc.sollya.
 */
public final class Erf {
    private static final Polynomial NEAR_ZERO = Fitted.polynomial("erf", "erf");
    private static final Polynomial BEYOND_ONE = Fitted.polynomial("erf", "erfBeyondOne");
    private static final Exact SLOPE_AT_ZERO = Fitted.constant("erf", "twoOverSqrtPi");

    private Erf() {}

    public static Real erf(Real x) {
        Real a = x.abs().cappedAt(x.format().choose(6, 4));
        DoubleWord square = DoubleWord.product(a, a);
        Mask isBeyondOne = a.atLeast(1);
        Real nearZero = a.onlyWhere(
                isBeyondOne.not(), () -> NEAR_ZERO.wideAt(square, 2, 1).times(a).rounded());
        Real result = nearZero.where(isBeyondOne, a.onlyWhere(isBeyondOne, () -> beyondOne(a, square)));
        return Scaling.mendTinyProduct(result, a, SLOPE_AT_ZERO).flipSign(x.sign());
    }

    /** From 1 on, erfc is below 0.16 and falls fast, so a short form of it gives a faithful 1 - erfc. */
    private static Real beyondOne(Real a, DoubleWord square) {
        Exponential e = Exponential.of(square.negated());
        Real factor = e.k().scaleNormal(BEYOND_ONE.at(a.minus(1).dividedBy(a.plus(3))))
                .negated();
        DoubleWord head = DoubleWord.smallProductPlus(factor, e.mantissa().hi(), a.constant(1));
        return head.hi().plus(factor.mulAdd(e.mantissa().lo(), head.lo()));
    }

    public static Real erfc(Real x) {
        Real a = x.abs().cappedAt(x.format().choose(28, 11));
        DoubleWord factor = scaledComplement(a);
        Exponential e = Exponential.of(DoubleWord.product(a, a.negated()));
        DoubleWord mantissa = e.mantissa().normalized().times(factor);
        Real k = e.k().value();

        // erfc(-a) = 2 - erfc(a), rounded once. Far out, any tiny power of two will do.
        double negligible = -2 * x.format().precision();
        Real minusScale = Nearest.to(k.where(k.below(negligible), negligible))
                .powerOfTwo()
                .negated();
        DoubleWord reflected = DoubleWord.of(a.constant(2)).plusSmaller(mantissa.timesPowerOfTwo(minusScale));
        return Scaling.scale(mantissa.rounded(), k).where(x.below(0), reflected.rounded());
    }

    /** F(a). The pieces are the quarters of the binades of a + 2. */
    private static DoubleWord scaledComplement(Real a) {
        int shift = a.format().fractionBits() - 2;
        Bits piece = a.plus(2).bits().shiftRight(shift);
        Real minusCentre = piece.shiftLeft(shift).or(1L << shift - 1).asReal().subtractedFrom(2);
        return new Piecewise("erfc", a.format().choose(15, 8), 2).at(piece, DoubleWord.orderedSum(minusCentre, a));
    }
}
