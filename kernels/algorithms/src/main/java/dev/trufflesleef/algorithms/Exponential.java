package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/**
 * e^x as 2^k · (1 + excess), where x = k · ln 2 + r, |r| ≤ ln 2 / 2 and the excess is e^r - 1. The functions that build
 * on the exponential start from this form. Coefficients: exp.sollya.
 */
record Exponential(Nearest k, DoubleWord excess) {
    private static final Polynomial TAIL = Fitted.polynomial("exp", "expm1");
    private static final Polynomial FAST_TAIL = Fitted.polynomial("exp", "expm1Fast");

    /** With the excess right to about 4 bits beyond the format. Its low part holds the cubic term. */
    static Exponential of(DoubleWord x) {
        Nearest k = binades(x.hi());
        DoubleWord minusLn2 = Constants.perBinade(x.hi(), LN2.negated());
        DoubleWord r = DoubleWord.orderedSum(
                k.value().mulAdd(minusLn2.hi(), x.hi()), k.value().mulAdd(minusLn2.lo(), x.lo()));
        DoubleWord halfSquare = DoubleWord.product(r.hi().times(0.5), r.hi());
        DoubleWord head = DoubleWord.orderedSum(r.hi(), halfSquare.hi());
        Real small = r.lo().mulAdd(head.hi(), r.lo()).plus(head.lo().plus(halfSquare.lo()));
        Real tail = r.hi().times(r.hi().squared()).mulAdd(TAIL.at(r.hi()), small);
        return new Exponential(k, new DoubleWord(head.hi(), tail));
    }

    /** With the excess right to about 1 ULP, and no low part. */
    static Exponential fast(Real x) {
        Nearest k = binades(x);
        Real r = subtractBinades(x, k, LN2);
        return new Exponential(k, DoubleWord.of(r.squared().mulAdd(FAST_TAIL.at(r), r)));
    }

    static Nearest binades(Real x) {
        return Nearest.toProduct(x, x.constant(LOG2_E));
    }

    /** x - k · unit, rounded once. */
    static Real subtractBinades(Real x, Nearest k, Exact unit) {
        DoubleWord minusUnit = Constants.perBinade(x, unit.negated());
        return k.value().mulAdd(minusUnit.lo(), k.value().mulAdd(minusUnit.hi(), x));
    }

    /** Whether 2^k is not safely a normal number, for an argument x that grows by the unit with each binade. */
    static Mask isExtreme(Real x, double unit) {
        return x.abs().below(unit * (x.format().maxExponent() - 3)).not();
    }

    /** mantissa · 2^k for a mantissa near 1, where k is x in units. */
    static Real scale(Real mantissa, Nearest k, Real x, double unit) {
        return k.scaleNormal(mantissa)
                .patch(isExtreme(x, unit), Path.SPECIAL, () -> scaleExtreme(mantissa, k, x, unit));
    }

    /** Far enough out the reduction is meaningless, and the result is known. */
    static Real scaleExtreme(Real mantissa, Nearest k, Real x, double unit) {
        double farOut = unit * (x.format().maxExponent() + x.format().precision() + 8);
        return Scaling.scale(mantissa, k.value())
                .where(x.above(farOut), INFINITY)
                .where(x.below(-farOut), 0);
    }

    /** e^r. Its low part holds the cubic term. */
    DoubleWord mantissa() {
        return DoubleWord.of(excess.hi().constant(1)).plusSmaller(excess);
    }

    /** e^x - 1 from the high part of the excess alone, while 2^k is a normal number. */
    Real roughlyMinusOne() {
        return k.powerOfTwo().mulAdd(excess.hi(), k.powerOfTwo().minus(1));
    }
}
