package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.List;
import java.util.function.Function;

/**
 * x^y for a small y that is a multiple of 1/2, by squaring and multiplying in double words. Each step is a branch of
 * its own, so a constant exponent compiles to just the steps that it needs. The error before the one rounding is a few
 * hundred times the square of the format's. A square is exact until then, and the exponents -1 and 1/2 drop the low
 * word, so those three give the bits of the one operation.
 */
final class Powering {
    private Powering() {}

    /** |y| must be below this. It covers every power of ten, and keeps a mantissa's power in range. */
    static int limit(Real lanes) {
        return (lanes.format().maxExponent() + 1) / 2;
    }

    static Real of(Real x, Real y) {
        return inRange(x, y, base -> halfPower(base, y));
    }

    static Real ofWhole(Real x, Real y) {
        return inRange(x, y, base -> wholePower(base, Nearest.to(y.abs()), 0));
    }

    /** Whether y is a multiple of 1/2. The answer can be wrong for a huge one. */
    static Mask isRound(Real y) {
        double shifter = 0.75 * twoTo(y.format().fractionBits());
        return y.plus(shifter).minus(shifter).equalTo(y);
    }

    /** Whether the power and its low part stay in the normal range. */
    static Mask staysNormal(Real x, Real y) {
        Format format = x.format();
        Real binades = Binade.ofCommon(x.abs(), Math.sqrt(0.5)).exponent().abs().plus(0.5);
        return binades.times(y.abs().plus(1)).below(format.maxExponent() - 2 * format.precision() - 4);
    }

    /** The power in two words, where it {@link #staysNormal}. */
    static DoubleWord unrounded(Real x, Real y) {
        return withSignOfExponent(halfPower(x, y), y);
    }

    private static DoubleWord withSignOfExponent(DoubleWord raised, Real y) {
        return raised.patch(y.above(0).not(), Path.POWERING, () -> {
            DoubleWord one = DoubleWord.of(y.constant(1));
            DoubleWord inverse = one.dividedBy(raised);
            return new DoubleWord(inverse.hi(), inverse.lo().where(y.equalTo(-1), 0)).where(y.equalTo(0), one);
        });
    }

    /** Where a power or its low part might leave the normal range, raises the mantissa and scales afterwards. */
    private static Real inRange(Real x, Real y, Function<Real, DoubleWord> toMagnitudeOfY) {
        Real a = x.abs();
        Mask needsScaling = staysNormal(x, y).not();
        List<Real> parts = needsScaling.patch(Path.SPECIAL, List.of(x, x.constant(0)), () -> withEvenExponent(x));

        DoubleWord power = withSignOfExponent(toMagnitudeOfY.apply(parts.getFirst()), y);
        return power.rounded().patch(needsScaling, Path.SPECIAL, () -> {
            // A half rounds to an even number, so only an odd y keeps the sign.
            Real direct = a.where(y.below(0), a.reciprocal())
                    .where(y.equalTo(0), 1)
                    .flipSign(x.sign().and(Nearest.to(y).bitAsSign(0)));
            return Scaling.scaleAndRound(power, parts.getLast().times(y))
                    .where(Binade.hasNone(a).or(y.equalTo(-1)), direct);
        });
    }

    /** The signed mantissa in [1/2, 2), and the exponent. */
    private static List<Real> withEvenExponent(Real x) {
        Binade binade = Binade.of(x.abs());
        Mask isOdd = Nearest.to(binade.exponent()).isOdd();
        return List.of(
                binade.mantissa().where(isOdd, binade.mantissa().times(0.5)).flipSign(x.sign()),
                binade.exponent().where(isOdd, binade.exponent().plus(1)));
    }

    private static DoubleWord halfPower(Real base, Real y) {
        Real n = y.abs();
        Nearest whole = Nearest.to(n.minus(0.25));
        DoubleWord power = wholePower(base, whole, 0);
        return power.patch(n.above(whole.value()), Path.POWERING, () -> {
            DoubleWord root = DoubleWord.of(base).sqrt();
            return new DoubleWord(root.hi(), root.lo().where(y.equalTo(0.5), 0))
                    .patch(n.above(1), Path.POWERING, () -> root.times(power));
        });
    }

    /** The base to the power n / 2^dropped, rounded down, where that is at least 1. */
    private static DoubleWord wholePower(Real base, Nearest n, int dropped) {
        DoubleWord first = DoubleWord.of(base);
        if (2 << dropped == limit(base)) {
            return first;
        }
        Mask hasMoreBits = n.value().atLeast(2 << dropped);
        return first.patch(hasMoreBits, Path.POWERING, () -> {
            DoubleWord square = wholePower(base, n, dropped + 1).squared();
            return square.patch(hasMoreBits.and(n.index().hasBit(dropped)), Path.POWERING, () -> square.times(base));
        });
    }
}
