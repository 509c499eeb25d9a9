package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/** √(x² + y²) directly while the squares are in range, and from rescaled arguments on a rare path. */
public final class Hypot {
    private Hypot() {}

    public static Real hypot(Real x, Real y) {
        DoubleWord sum = sumOfSquares(x, y);
        return mendExtremes(sum.sqrt().rounded(), sum.hi(), x, y);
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
