package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;

/** √(x² + y²) directly while the squares are in range, and from rescaled arguments on a rare path. */
public final class Hypot {
    /** How far a bit pattern, read as a number, lies below log2 on the whole. */
    private static final double LOG_GAP = 0.045;

    private Hypot() {}

    public static Real hypot(Real x, Real y) {
        DoubleWord sum = sumOfSquares(x, y);
        return mendExtremes(roundedRoot(sum), sum.hi(), x, y);
    }

    public static Real hypotFast(Real x, Real y) {
        // Not fused: hypot(x, y) must equal hypot(y, x).
        Real sum = x.squared().plus(y.squared());
        return mendExtremes(sum.sqrt(), sum, x, y);
    }

    private static DoubleWord sumOfSquares(Real x, Real y) {
        DoubleWord first = DoubleWord.product(x, x);
        DoubleWord second = DoubleWord.product(y, y);
        return DoubleWord.sum(first.hi(), second.hi()).plusSmall(first.lo().plus(second.lo()));
    }

    /**
     * The root and a Newton step, remainder / (2 · root). In double the root keeps the divider busy, so the step is
     * multiplied by an inverse of 19 bits instead. Halving and negating the bit pattern gives the first 5.
     */
    private static Real roundedRoot(DoubleWord square) {
        Format format = square.hi().format();
        if (format == Format.FLOAT) {
            return square.sqrt().rounded();
        }
        Real root = square.hi().sqrt();
        long origin = (long) Math.scalb(1.5 * (format.maxExponent() - LOG_GAP) - 1, format.fractionBits());
        Real guess = root.constant(format.valueOf(origin))
                .bits()
                .minus(square.hi().bits().shiftRight(1))
                .asReal();
        Real shortfall = root.negated().plus(root.negated()).mulAdd(guess, 1);
        Real better = guess.mulAdd(shortfall, guess);
        Real remainder = root.negated().mulAddCancelling(root, square.hi()).plus(square.lo());
        return remainder.mulAdd(better.mulAdd(shortfall.squared(), better), root);
    }

    private static Real mendExtremes(Real result, Real sum, Real x, Real y) {
        double limit = twoTo(x.format().maxExponent() - 2 * x.format().precision());
        return result.patch(sum.above(1 / limit).and(sum.below(limit)).not(), Path.SPECIAL, () -> {
            Real a = x.abs();
            Real b = y.abs();
            Real exponent = Binade.of(a.where(b.above(a), b)).exponent();
            DoubleWord scaled =
                    sumOfSquares(Scaling.scale(a, exponent.negated()), Scaling.scale(b, exponent.negated()));
            return Scaling.scaleAndRound(scaled.sqrt(), exponent)
                    .where(a.equalTo(INFINITY).or(b.equalTo(INFINITY)), INFINITY);
        });
    }
}
