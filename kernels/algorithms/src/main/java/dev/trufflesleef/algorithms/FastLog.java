package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;

import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;

/**
 * log x = e · ln 2 + log m, with m in [√½, √2). For s = 2 · (m - 1) / (m + 1), log m = 2 · atanh(s/2) = s + s³ · P(s²).
 * Coefficients: log-series.sollya.
 */
public final class FastLog {
    private static final Polynomial TAIL = Fitted.polynomial("log-series", "log");
    private static final double LEAST_MANTISSA = Math.sqrt(0.5);

    private FastLog() {}

    public static Real log(Real x) {
        return Log.ofAny(x, LEAST_MANTISSA, binade -> {
            Real s = ratio(binade.mantissa());
            Real logOfMantissa = s.times(s.squared()).mulAdd(TAIL.at(s.squared()), s);
            return binade.exponent().mulAdd(x.constant(LN2), logOfMantissa);
        });
    }

    public static Real log2(Real x) {
        return Log.ofAny(x, LEAST_MANTISSA, binade -> {
            Real s = ratio(binade.mantissa());
            Real linear = s.mulAdd(x.constant(LOG2_E), binade.exponent());
            return s.times(x.constant(LOG2_E)).times(s.squared()).mulAdd(TAIL.at(s.squared()), linear);
        });
    }

    private static Real ratio(Real m) {
        return m.minus(1).dividedBy(m.mulAdd(0.5, 0.5));
    }
}
