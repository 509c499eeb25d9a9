package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG10_2;
import static dev.trufflesleef.algorithms.Constants.LOG2_10;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.function.Supplier;

/**
 * b^x for the bases e, 2 and 10, from {@link Exponential}. The fast tier has no table: b^x = 2^k · b^r, with one
 * polynomial over the whole binade. Its coefficients: exp-fast.sollya.
 */
public final class Exp {
    /** What x grows by while e^x doubles. */
    static final double NATURAL_UNIT = LN2.rounded(Format.DOUBLE);

    private static final double DECIMAL_UNIT = LOG10_2.rounded(Format.DOUBLE);
    private static final Polynomial FAST_BASE_2 = Fitted.polynomial("exp-fast", "exp2Fast");
    private static final Polynomial FAST_BASE_10 = Fitted.polynomial("exp-fast", "exp10Fast");

    private Exp() {}

    public static Real exp(Real x) {
        return Exponential.of(x).rounded(x, NATURAL_UNIT);
    }

    public static Real exp2(Real x) {
        return Exponential.ofBase2(x).rounded(x, 1);
    }

    public static Real exp2Fast(Real x) {
        Nearest k = Nearest.to(x);
        Real r = x.minus(k.value());
        return Exponential.scale(FAST_BASE_2.at(r).mulAdd(r, 1), k, x, 1);
    }

    public static Real exp10(Real x) {
        return withWholePowersOfTen(x, () -> Exponential.ofBase10(x).rounded(x, DECIMAL_UNIT));
    }

    public static Real exp10Fast(Real x) {
        return withWholePowersOfTen(x, () -> {
            Nearest k = Nearest.toProduct(x, x.constant(LOG2_10));
            Real r = FastExponential.subtractBinades(x, k, LOG10_2);
            return Exponential.scale(FAST_BASE_10.at(r).mulAdd(r, 1), k, x, DECIMAL_UNIT);
        });
    }

    /** Powering rounds correctly, so that 10^k is the number that the literal 1ek stands for. */
    private static Real withWholePowersOfTen(Real x, Supplier<Real> anyPower) {
        Mask isWhole = Nearest.to(x).value().equalTo(x);
        double largest = Powering.limit(x) - 1;
        Real whole = x.patch(
                isWhole,
                Path.POWERING,
                () -> Powering.ofWhole(x.constant(10), x.cappedAt(largest).where(x.below(-largest), -largest)));
        return x.onlyWhere(isWhole.not(), anyPower).patch(isWhole, Path.POWERING, () -> whole);
    }

    /** e^x - 1 = (s - 1) + s · (e^r - 1), for s = 2^k · power. The first term is zero or the larger one. */
    public static Real expm1(Real x) {
        Exponential e = Exponential.of(x);
        Real s = e.binades().scaledPower();
        DoubleWord first = DoubleWord.sum(s, x.constant(-1));
        return e.timesExcessPlus(s, first.hi())
                .plusSmall(first.lo())
                .rounded()
                .withSignOf(x)
                .patch(
                        Exponential.isExtreme(x, NATURAL_UNIT),
                        Path.SPECIAL,
                        () -> Exponential.scaleExtreme(e.mantissa().rounded(), e.k(), x, NATURAL_UNIT)
                                .minus(1));
    }
}
