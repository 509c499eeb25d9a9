package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Path;
import java.util.function.UnaryOperator;

/**
 * With |x| = 2^(3q) · m and m in [1, 8), a guess y at ∛m is refined by the binomial series of y · ∛(1 + d), where
 * d = (m - y³) / y³. Tables of the guess: cbrt.sollya.
 */
public final class Cbrt {
    private static final Table CONSTANT = Fitted.table("cbrt", "constant");
    private static final Table LINEAR = Fitted.table("cbrt", "linear");
    private static final Table QUADRATIC = Fitted.table("cbrt", "quadratic");
    private static final Table POWER = Fitted.table("cbrt", "power");
    private static final Table ROOT_OF_POWER = Fitted.table("cbrt", "rootOfPower");

    private Cbrt() {}

    /** The guess is cut to a third of the precision, so that its cube and m - y³ are exact. */
    public static Real cbrt(Real x) {
        int precision = x.format().precision();
        double shifter = twoTo(precision - precision / 3);
        return cbrt(x, guess -> guess.plus(shifter).minus(shifter), 4);
    }

    public static Real cbrtFast(Real x) {
        return cbrt(x, guess -> guess, x.format().choose(3, 2));
    }

    private static Real cbrt(Real x, UnaryOperator<Real> shorten, int terms) {
        Real a = x.abs();
        Binade binade = Binade.from(1, a);
        // With the exponent 3q + j, its nearest four thirds are 4q + 0, 1 or 3.
        Bits thirds = Nearest.toProduct(binade.exponent(), a.constant(4 / 3.0)).index();
        Real m = binade.mantissa().times(POWER.at(thirds));
        Real signedTwoToQ = thirds.shiftRight(2)
                .shiftLeft(a.format().fractionBits())
                .plus(a.format().bitsOf(1))
                .or(x.sign())
                .asReal();

        Real y = shorten.apply(guess(binade.mantissa()).times(ROOT_OF_POWER.at(thirds)));
        Real cube = y.squared().times(y);
        Real d = m.minus(cube).dividedBy(cube);
        Real series = a.constant(binomial(terms));
        for (int n = terms - 1; n > 0; n--) {
            series = series.mulAdd(d, binomial(n));
        }
        Real scaled = y.times(signedTwoToQ);
        Real root = scaled.times(d).mulAdd(series, scaled);
        return root.patch(Binade.isNotNormal(a), Path.SPECIAL, () -> root.where(Binade.hasNone(a), x));
    }

    private static Real guess(Real mantissa) {
        Bits eighth = mantissa.bits().shiftRight(mantissa.format().fractionBits() - 3);
        return QUADRATIC.at(eighth).mulAdd(mantissa, LINEAR.at(eighth)).mulAdd(mantissa, CONSTANT.at(eighth));
    }

    /** 1/3 choose n. */
    private static double binomial(int n) {
        return n == 0 ? 1 : binomial(n - 1) * (1 / 3.0 - (n - 1)) / n;
    }
}
