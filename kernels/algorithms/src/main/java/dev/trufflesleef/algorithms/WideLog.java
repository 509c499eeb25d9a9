package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import java.math.BigDecimal;

/**
 * A logarithm with 14 bits to spare, for results that are exponentiated again. It is {@link FastLog}'s series around
 * the nearer of c = 1 and c = √2, which halves s = 2 · (m - c) / (m + c), with the cubic term in double words.
 * Coefficients: log-series.sollya.
 */
final class WideLog {
    private static final Polynomial TAIL = Fitted.polynomial("log-series", "logPrecise");
    private static final Exact TWELFTH = Fitted.constant("log-series", "twelfth");
    private static final double FOURTH_ROOT_OF_2 = Math.sqrt(Math.sqrt(2));

    private WideLog() {}

    /** Normalized. It is finite but meaningless unless a is positive and finite. */
    static DoubleWord of(Real a) {
        Binade binade = Binade.from(1 / FOURTH_ROOT_OF_2, a);
        Real m = binade.mantissa();
        Mask isUpper = m.above(FOURTH_ROOT_OF_2);
        double root = a.format().round(Math.sqrt(2));
        Real c = a.constant(1).where(isUpper, root);
        Real exponent = binade.exponent().plus(a.constant(0).where(isUpper, 0.5));

        Real difference = m.minus(c);
        DoubleWord mean = DoubleWord.orderedSum(c, difference.times(0.5));
        DoubleWord s = DoubleWord.of(difference).dividedBy(mean);
        DoubleWord z = DoubleWord.product(s.hi(), s.hi());
        DoubleWord twelfth = DoubleWord.constant(a, TWELFTH);
        DoubleWord cubic =
                z.times(s.hi()).times(new DoubleWord(twelfth.hi(), z.hi().mulAdd(TAIL.at(z.hi()), twelfth.lo())));

        DoubleWord ln2 = Constants.perBinade(a, LN2);
        Real small = exponent.mulAdd(ln2.lo(), a.constant(0).where(isUpper, logOfRoundingError(root)));
        Real slope = z.hi().mulAdd(0.25, 1);
        return DoubleWord.orderedSum(exponent.times(ln2.hi()), s.hi())
                .plusSmall(s.lo().mulAdd(slope, small))
                .plusSmaller(cubic)
                .normalized();
    }

    /** log(root / √2) = log(root² / 2) / 2, to first order. */
    private static double logOfRoundingError(double root) {
        return new BigDecimal(root).pow(2).subtract(BigDecimal.TWO).doubleValue() / 4;
    }
}
