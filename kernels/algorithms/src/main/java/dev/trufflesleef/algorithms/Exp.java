package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN10;
import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG10_2;
import static dev.trufflesleef.algorithms.Constants.LOG2_10;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;

/** b^x = 2^k · e^r with |r| ≤ ln 2 / 2, for the bases e, 2 and 10. Coefficients: exp.sollya. */
public final class Exp {
    /** What x grows by while e^x doubles. */
    static final double NATURAL_UNIT = LN2.rounded(Format.DOUBLE);

    private static final double DECIMAL_UNIT = LOG10_2.rounded(Format.DOUBLE);
    private static final Polynomial TAIL = Fitted.polynomial("exp", "exp");
    private static final Polynomial FAST_BASE_2 = Fitted.polynomial("exp", "exp2Fast");
    private static final Polynomial FAST_BASE_10 = Fitted.polynomial("exp", "exp10Fast");

    private Exp() {}

    public static Real exp(Real x) {
        Nearest k = Exponential.binades(x);
        DoubleWord minusLn2 = Constants.perBinade(x, LN2.negated());
        DoubleWord r =
                new DoubleWord(k.value().mulAdd(minusLn2.hi(), x), k.value().times(minusLn2.lo()));
        return Exponential.scale(expOfRest(r), k, x, NATURAL_UNIT);
    }

    public static Real exp2(Real x) {
        Nearest k = Nearest.to(x);
        return Exponential.scale(expOfRest(DoubleWord.of(x.minus(k.value())).times(LN2)), k, x, 1);
    }

    public static Real exp2Fast(Real x) {
        Nearest k = Nearest.to(x);
        Real r = x.minus(k.value());
        return Exponential.scale(FAST_BASE_2.at(r).mulAdd(r, 1), k, x, 1);
    }

    public static Real exp10(Real x) {
        Nearest k = Nearest.toProduct(x, x.constant(LOG2_10));
        DoubleWord minusUnit = Constants.perBinade(x, LOG10_2.negated());
        DoubleWord r =
                new DoubleWord(k.value().mulAdd(minusUnit.hi(), x), k.value().times(minusUnit.lo()));
        return Exponential.scale(expOfRest(r.times(LN10)), k, x, DECIMAL_UNIT);
    }

    public static Real exp10Fast(Real x) {
        Nearest k = Nearest.toProduct(x, x.constant(LOG2_10));
        Real r = Exponential.subtractBinades(x, k, LOG10_2);
        return Exponential.scale(FAST_BASE_10.at(r).mulAdd(r, 1), k, x, DECIMAL_UNIT);
    }

    /** e^x - 1 = (2^k - 1) + 2^k · (e^r - 1). The first term is zero or the larger one. */
    public static Real expm1(Real x) {
        Exponential e = Exponential.of(DoubleWord.of(x));
        Real power = e.k().powerOfTwo();
        return DoubleWord.sum(power, x.constant(-1))
                .plusSmaller(e.excess().timesPowerOfTwo(power))
                .rounded()
                .withSignOf(x)
                .patch(
                        Exponential.isExtreme(x, NATURAL_UNIT),
                        Path.SPECIAL,
                        () -> Exponential.scaleExtreme(e.mantissa().rounded(), e.k(), x, NATURAL_UNIT)
                                .minus(1));
    }

    /** 1 + r is kept exactly, so that only the small quadratic tail adds to the last rounding. */
    private static Real expOfRest(DoubleWord rest) {
        Real r = rest.rounded();
        DoubleWord head = DoubleWord.of(r.constant(1)).plusSmaller(rest);
        return head.hi().plus(r.squared().mulAdd(TAIL.at(r), head.lo()));
    }
}
