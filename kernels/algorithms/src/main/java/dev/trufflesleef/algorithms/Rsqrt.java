package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/** 1 / √x: the rounded value y, and one Newton step y + y · (1 - x · y²) / 2 with the square in a double word. */
public final class Rsqrt {
    private Rsqrt() {}

    public static Real rsqrt(Real x) {
        int lift = 2 * x.format().precision();
        double limit = twoTo(x.format().maxExponent() - lift);
        Mask isExtreme = x.above(1 / limit).and(x.below(limit)).not();
        return ofModerate(x).patch(isExtreme, Path.SPECIAL, () -> {
            Real scale = x.constant(twoTo(lift)).where(x.above(1), twoTo(-lift));
            return ofModerate(x.times(scale.squared()))
                    .times(scale)
                    .where(Binade.hasNone(x), x.sqrt().reciprocal());
        });
    }

    private static Real ofModerate(Real x) {
        Real y = x.sqrt().reciprocal();
        DoubleWord square = DoubleWord.product(y, y);
        Real excess = x.mulAdd(square.lo(), x.mulAddCancelling(square.hi(), x.constant(-1)));
        return y.times(-0.5).mulAdd(excess, y);
    }
}
