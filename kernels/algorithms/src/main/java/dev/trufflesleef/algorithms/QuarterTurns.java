package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.HALF_PI;
import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.TWO_OVER_PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * An angle as count · π/2 + rest, with |rest| ≤ π/4 up to a rounding. Only the count's two low bits are meant. A lane's
 * own size chooses its reduction. Infinity and NaN leave a rest of NaN.
 */
record QuarterTurns(Nearest count, DoubleWord rest) {

    static QuarterTurns of(Real a) {
        return codyWaite(a).patch(isBeyondCodyWaite(a), Path.EXTENDED_CODY_WAITE, () -> ofLarge(a));
    }

    /** The reduction for the lanes that are {@link #isBeyondCodyWaite}. */
    static QuarterTurns ofLarge(Real a) {
        Mask isHuge = a.atLeast(twoTo(PayneHanek.leastExponent(a.format()))).and(a.below(INFINITY));
        return extendedCodyWaite(a).patch(isHuge, Path.PAYNE_HANEK, () -> PayneHanek.reduce(a));
    }

    static Mask isBeyondCodyWaite(Real a) {
        return a.atLeast(1.5 * twoTo(countBits(a.format())));
    }

    /** -π/2 in three parts. The products of the first two with a small count are exact. */
    static List<Exact> codyWaiteParts(Format format) {
        int bits = format.precision() - countBits(format);
        Exact rest = HALF_PI.negated().trailing(bits);
        return List.of(HALF_PI.negated().leading(bits), rest.leading(bits), rest.trailing(bits));
    }

    private static int countBits(Format format) {
        return format.choose(15, 6);
    }

    private static QuarterTurns codyWaite(Real a) {
        List<Real> parts = codyWaiteParts(a.format()).stream().map(a::constant).toList();
        Nearest count = Nearest.toProduct(a, a.constant(TWO_OVER_PI));
        Real k = count.value();
        Real exact = k.mulAdd(parts.get(0), a);
        Real hi = k.mulAdd(parts.get(1), exact);
        Real roundingError = k.mulAdd(parts.get(1), exact.minus(hi));
        return new QuarterTurns(count, new DoubleWord(hi, k.mulAdd(parts.get(2), roundingError)));
    }

    /** Three parts of full precision, with double-word products. */
    private static QuarterTurns extendedCodyWaite(Real a) {
        int precision = a.format().precision();
        DoubleWord firstParts = DoubleWord.constant(a, HALF_PI.negated());
        Exact thirdPart = HALF_PI.negated().trailing(precision).trailing(precision);
        Nearest count = Nearest.toProduct(a, a.constant(TWO_OVER_PI));
        Real k = count.value();
        DoubleWord second = DoubleWord.product(k, firstParts.lo());
        DoubleWord rest = DoubleWord.orderedSum(k.mulAddCancelling(firstParts.hi(), a), second.hi());
        return new QuarterTurns(count, rest.plusSmall(k.mulAdd(a.constant(thirdPart), second.lo())));
    }

    private QuarterTurns patch(Mask mask, Path path, Supplier<QuarterTurns> rare) {
        List<Real> merged = mask.patch(path, parts(), () -> rare.get().parts());
        return new QuarterTurns(new Nearest(merged.get(0)), new DoubleWord(merged.get(1), merged.get(2)));
    }

    private List<Real> parts() {
        return List.of(count.shifted(), rest.hi(), rest.lo());
    }
}
