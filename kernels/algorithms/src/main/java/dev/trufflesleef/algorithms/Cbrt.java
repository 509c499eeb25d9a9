package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.function.UnaryOperator;

/**
 * With |x| = 2^(3q) · m and m in [1, 8), a guess y at ∛m is refined by the binomial series of y · ∛(1 + d), where
 * d = (m - y³) / y³. Double has digits to spare, and takes y / ∛(1 + d) with d = (y³ - m) · (1 / m), whose division
 * need not wait for the guess. Tables of the guess: cbrt.sollya.
 */
public final class Cbrt {
    private static final Table CONSTANT = Fitted.table("cbrt", "constant");
    private static final Table LINEAR = Fitted.table("cbrt", "linear");
    private static final Table QUADRATIC = Fitted.table("cbrt", "quadratic");
    private static final Table POWER = Fitted.table("cbrt", "power");
    private static final Table ROOT_OF_POWER = Fitted.table("cbrt", "rootOfPower");

    private Cbrt() {}

    /** The guess is cut to a third of the precision, so that its cube and y³ - m are exact. */
    public static Real cbrt(Real x) {
        int precision = x.format().precision();
        double shifter = twoTo(precision - precision / 3);
        return cbrt(x, guess -> guess.plus(shifter).minus(shifter), 4);
    }

    public static Real cbrtFast(Real x) {
        return cbrt(x, guess -> guess, x.format().choose(3, 2));
    }

    private static Real cbrt(Real x, UnaryOperator<Real> shorten, int terms) {
        Format format = x.format();
        Real a = x.abs();
        int lift = Math.ceilDiv(format.precision(), 3);
        Bits bits = a.patch(Binade.isNotNormal(a), Path.SPECIAL, () -> a.times(twoTo(3 * lift)))
                .bits();
        Real mantissa = bits.and(format.fractionMask()).or(format.bitsOf(1)).asReal();
        Bits thirds = fourThirdsOfExponent(bits, format);
        Real m = mantissa.times(POWER.at(thirds));
        Real y = shorten.apply(guess(mantissa, bits).times(ROOT_OF_POWER.at(thirds)));

        boolean isDouble = format == Format.DOUBLE;
        Real cube = y.squared().times(y);
        Real d = isDouble
                ? y.squared().mulAdd(y, m.negated()).times(m.reciprocal())
                : m.minus(cube).dividedBy(cube);
        double exponent = isDouble ? -1 / 3.0 : 1 / 3.0;
        Real series = a.constant(binomial(exponent, terms));
        for (int n = terms - 1; n > 0; n--) {
            series = series.mulAdd(d, binomial(exponent, n));
        }
        Real scaled = y.times(thirds.shiftRight(2)
                .shiftLeft(format.fractionBits())
                .or(x.sign())
                .asReal());
        Real root = scaled.times(d).mulAdd(series, scaled);
        return root.patch(
                Binade.isNotNormal(a),
                Path.SPECIAL,
                () -> root.times(twoTo(-lift)).where(Binade.hasNone(a), x));
    }

    /**
     * 4 · (q + bias) + j for the exponent 3q + j. Shifts and sums multiply by 4/3, which is nearly 5 · 17 · 257 / 2^14.
     * That keeps scalar code in its integer registers, where the tables' index is needed.
     */
    private static Bits fourThirdsOfExponent(Bits bits, Format format) {
        Bits product = bits.shiftRight(format.fractionBits());
        for (int shift = 2; shift <= 8; shift *= 2) {
            product = product.plus(product.shiftLeft(shift));
        }
        double offset = 2 * format.maxExponent() * 4 / 3.0 + 0.25;
        return product.plus((long) Math.scalb(offset, 14)).shiftRight(14);
    }

    private static Real guess(Real mantissa, Bits bits) {
        Bits eighth = bits.shiftRight(mantissa.format().fractionBits() - 3);
        return QUADRATIC.at(eighth).mulAdd(mantissa, LINEAR.at(eighth)).mulAdd(mantissa, CONSTANT.at(eighth));
    }

    private static double binomial(double exponent, int n) {
        return n == 0 ? 1 : binomial(exponent, n - 1) * (exponent - (n - 1)) / n;
    }
}
