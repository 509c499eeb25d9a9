package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.function.UnaryOperator;

/**
 * With |x| = 2^(3q) · m and m in [1, 8), a guess y at ∛m is refined by the binomial series of y · ∛(1 + d), where
 * d = (m - y³) / y³. Coefficients of the guess: cbrt.sollya.
 */
public final class Cbrt {
    private static final Polynomial GUESS = Fitted.polynomial("cbrt", "cbrt");
    private static final Exact CBRT_2 = Fitted.constant("cbrt", "cbrt2");
    private static final Exact CBRT_4 = Fitted.constant("cbrt", "cbrt4");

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
        Nearest q = Nearest.to(binade.exponent().mulAdd(1 / 3.0, -1 / 3.0));
        Real rest = q.value().mulAdd(-3, binade.exponent());
        Real m = Nearest.to(rest).scaleNormal(binade.mantissa());
        Real rootOfRest =
                a.constant(1).where(rest.equalTo(1), a.constant(CBRT_2)).where(rest.equalTo(2), a.constant(CBRT_4));

        Real y = shorten.apply(GUESS.at(binade.mantissa()).times(rootOfRest));
        Real cube = y.squared().times(y);
        Real d = m.minus(cube).dividedBy(cube);
        Real series = a.constant(binomial(terms));
        for (int n = terms - 1; n > 0; n--) {
            series = series.mulAdd(d, binomial(n));
        }
        Real root = q.scaleNormal(y.times(d).mulAdd(series, y)).flipSign(x.sign());
        return root.patch(Binade.isNotNormal(a), Path.SPECIAL, () -> root.where(Binade.hasNone(a), x));
    }

    /** 1/3 choose n. */
    private static double binomial(int n) {
        return n == 0 ? 1 : binomial(n - 1) * (1 / 3.0 - (n - 1)) / n;
    }
}
