package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;

/**
 * e^x as 2^k · (1 + excess), where x = k · ln 2 + r, |r| ≤ ln 2 / 2 and the excess is e^r - 1 to about 1 ULP. At this
 * accuracy a table would save no time. Coefficients: exp-fast.sollya.
 */
record FastExponential(Nearest k, Real excess) {
    private static final Polynomial TAIL = Fitted.polynomial("exp-fast", "expm1Fast");

    static FastExponential of(Real x) {
        Nearest k = Nearest.toProduct(x, x.constant(LOG2_E));
        Real r = subtractBinades(x, k, LN2);
        return new FastExponential(k, r.squared().mulAdd(TAIL.at(r), r));
    }

    /** x - k · unit, rounded once. */
    static Real subtractBinades(Real x, Nearest k, Exact unit) {
        DoubleWord minusUnit = Constants.perBinade(x, unit.negated());
        return k.value().mulAdd(minusUnit.lo(), k.value().mulAdd(minusUnit.hi(), x));
    }

    /** e^x - 1, while 2^k is a normal number. */
    Real roughlyMinusOne() {
        return k.powerOfTwo().mulAdd(excess, k.powerOfTwo().minus(1));
    }
}
