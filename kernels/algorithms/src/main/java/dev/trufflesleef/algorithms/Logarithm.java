package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Table;

/**
 * log x as head + (log(1 + r) - r). With x = 2^e · m, a table gives a short c near 1 / m, so that r = m · c - 1 is
 * exact and |r| < 0.04. The head is e · ln 2 - log c + r. Around x = 1, c is 1 and nothing cancels. Tables: log.sollya.
 */
record Logarithm(DoubleWord head, Real r) {
    /** The start of the first of the mantissa's sixteen intervals, which holds 1. */
    static final double LEAST_MANTISSA = 63.0 / 64;

    private static final int INDEX_BITS = 4;
    private static final int INVERSE_BITS = 7;
    private static final Table INVERSE = Fitted.table("log", "inverse");
    private static final Table LOG_HIGH = Fitted.table("log", "logHigh");
    private static final Table LOG_LOW = Fitted.table("log", "logLow");

    /** From the binade of x, whose mantissa starts at {@link #LEAST_MANTISSA}. */
    static Logarithm of(Binade binade) {
        Real r = productMinusOne(binade.mantissa(), INVERSE.at(interval(binade)));
        DoubleWord base = base(binade);
        return new Logarithm(DoubleWord.orderedSum(base.hi(), r).plusSmall(base.lo()), r);
    }

    static Bits interval(Binade binade) {
        return binade.above(LEAST_MANTISSA)
                .shiftRight(binade.mantissa().format().fractionBits() - INDEX_BITS);
    }

    /** e · ln 2 - log c, with an exact high word. */
    static DoubleWord base(Binade binade) {
        Real e = binade.exponent();
        DoubleWord ln2 = Constants.perBinade(e, LN2);
        return new DoubleWord(
                e.mulAdd(ln2.hi(), LOG_HIGH.at(interval(binade))), e.mulAdd(ln2.lo(), lowWordOfTable(binade)));
    }

    static Real lowWordOfTable(Binade binade) {
        return LOG_LOW.at(interval(binade));
    }

    private static Real productMinusOne(Real m, Real c) {
        if (m.hasFma()) {
            return m.mulAdd(c, -1);
        }
        Real leading = m.bits().and(-1L << INVERSE_BITS).asReal();
        return m.minus(leading).mulAdd(c, leading.mulAdd(c, -1));
    }
}
