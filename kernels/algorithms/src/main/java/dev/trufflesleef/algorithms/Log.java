package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG10_2;
import static dev.trufflesleef.algorithms.Constants.LOG10_E;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/**
 * log x = e · ln 2 + log m, with m in [√½, √2). For s = 2 · (m - 1) / (m + 1), log m = 2 · atanh(s/2) = s + s³ · P(s²).
 * Coefficients: log.sollya.
 */
public final class Log {
    private static final Polynomial TAIL = Fitted.polynomial("log", "log");

    private Log() {}

    /** The parts of a logarithm: the exponent, and s with the term that makes up for its rounding. */
    private record Reduced(Real exponent, Real s, Real correction) {
        static Reduced of(Real x) {
            Binade binade = Binade.from(Math.sqrt(0.5), x);
            Real f = binade.mantissa().minus(1);
            Real s = f.dividedBy(binade.mantissa().mulAdd(0.5, 0.5));
            // f - s · (1 + f/2), in which f - s is exact. It counts with the weight 1 / (1 + s/2).
            Real residual = s.mulAddCancelling(binade.mantissa().mulAdd(-0.5, 0.5), f.minus(s));
            return new Reduced(binade.exponent(), s, residual.times(s.mulAdd(-0.5, 1)));
        }

        Real tailPlus(Real addend) {
            return s.times(s.squared()).mulAdd(TAIL.at(s.squared()), addend);
        }

        DoubleWord logOfMantissa() {
            return new DoubleWord(s, tailPlus(correction));
        }

        /** The natural logarithm plus a term of the order of a rounding error. */
        Real naturalPlus(Real small) {
            DoubleWord ln2 = Constants.perBinade(s, LN2);
            DoubleWord head = DoubleWord.orderedSum(exponent.times(ln2.hi()), s);
            return head.hi().plus(tailPlus(exponent.mulAdd(ln2.lo(), head.lo()).plus(small)));
        }
    }

    public static Real log(Real x) {
        Reduced reduced = Reduced.of(x);
        return withSpecialCases(reduced.naturalPlus(reduced.correction), x);
    }

    public static Real logFast(Real x) {
        Reduced reduced = Reduced.of(x);
        return withSpecialCases(reduced.exponent.mulAdd(x.constant(LN2), reduced.tailPlus(reduced.s)), x);
    }

    public static Real log2(Real x) {
        Reduced reduced = Reduced.of(x);
        DoubleWord sum = DoubleWord.of(reduced.exponent)
                .plusSmaller(reduced.logOfMantissa().times(LOG2_E));
        return withSpecialCases(sum.rounded(), x);
    }

    public static Real log2Fast(Real x) {
        Reduced reduced = Reduced.of(x);
        Real linear = reduced.s.mulAdd(x.constant(LOG2_E), reduced.exponent);
        Real z = reduced.s.squared();
        return withSpecialCases(reduced.s.times(x.constant(LOG2_E)).times(z).mulAdd(TAIL.at(z), linear), x);
    }

    public static Real log10(Real x) {
        Reduced reduced = Reduced.of(x);
        DoubleWord unit = Constants.perBinade(x, LOG10_2);
        DoubleWord sum = new DoubleWord(reduced.exponent.times(unit.hi()), reduced.exponent.times(unit.lo()))
                .plusSmaller(reduced.logOfMantissa().times(LOG10_E));
        return withSpecialCases(sum.rounded(), x);
    }

    public static Real log1p(Real x) {
        // For a tiny x the low part of 1 + x is no longer small beside the result.
        Mask isTiny = x.abs().below(twoTo(-x.format().precision() / 2 - 3));
        return logOfScaled(DoubleWord.sum(x.constant(1), x), x.constant(0))
                .where(isTiny, x.times(-0.5).mulAdd(x, x));
    }

    /** log(u · 2^binades), for a u whose low part is a few ULP at most. */
    static Real logOfScaled(DoubleWord u, Real binades) {
        Reduced reduced = Reduced.of(u.hi());
        Reduced scaled = new Reduced(reduced.exponent.plus(binades), reduced.s, reduced.correction);
        return withSpecialCases(scaled.naturalPlus(reduced.correction.plus(u.lo().dividedBy(u.hi()))), u.hi());
    }

    private static Real withSpecialCases(Real logarithm, Real x) {
        return logarithm.patch(
                Binade.isNotNormal(x),
                Path.SPECIAL,
                () -> logarithm
                        .where(Binade.hasNone(x), x)
                        .where(x.below(0), Double.NaN)
                        .where(x.equalTo(0), -INFINITY));
    }
}
