package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/** Multiplication by powers of two, all the way into overflow and the subnormal range. */
final class Scaling {
    private Scaling() {}

    /** x · 2^k for any integer k, in two steps. The first is exact if x is of moderate size, or k undoes a scaling. */
    static Real scale(Real x, Real k) {
        double limit = 2 * (x.format().maxExponent() - 1);
        Real clamped = k.cappedAt(limit).where(k.below(-limit), -limit);
        Nearest half = Nearest.toProduct(clamped, k.constant(0.5));
        return x.times(half.powerOfTwo())
                .times(Nearest.to(clamped.minus(half.value())).powerOfTwo());
    }

    /**
     * x · 2^k with a single rounding. A subnormal result is rounded a second time, which goes wrong only when the first
     * rounding ended on a tie; then the low part tells which neighbour is the nearer.
     */
    static Real scaleAndRound(DoubleWord x, Real k) {
        DoubleWord sum = x.normalized();
        Real scaled = scale(sum.hi(), k);
        Real lost = sum.hi().minus(scale(scaled, k.negated()));
        Real neighbour = scale(sum.hi().plus(lost), k);
        Mask wasTie = scale(neighbour, k.negated()).minus(sum.hi()).equalTo(lost);
        Mask neighbourIsNearer = sum.lo().flipSign(lost.sign()).above(0);
        return scaled.where(
                wasTie.and(neighbourIsNearer)
                        .and(scaled.abs().below(2 * k.format().minNormal())),
                neighbour);
    }

    /** A result that is slope · a near zero, mended where the low part of that product would underflow. */
    static Real mendTinyProduct(Real result, Real a, Exact slope) {
        int lift = 2 * a.format().precision();
        return result.patch(a.below(twoTo(lift - a.format().maxExponent())), Path.SPECIAL, () -> {
            DoubleWord product = DoubleWord.of(a.times(twoTo(lift))).times(slope);
            return scaleAndRound(product, a.constant(-lift));
        });
    }
}
