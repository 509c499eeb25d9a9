package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * The angle of a point is n · π/4 ± atan(t) with |t| ≤ tan(π/8). With the point's coordinates ordered as small and
 * large, t is small / large, or (small - large) / (small + large) near the diagonal: one division either way.
 * Coefficients: inverse-trig.sollya.
 */
public final class Atan {
    private static final Polynomial TAIL = Fitted.polynomial("inverse-trig", "atan");
    private static final Polynomial FAST_TAIL = Fitted.polynomial("inverse-trig", "atanFast");
    private static final double TAN_EIGHTH_PI = Math.sqrt(2) - 1;

    private Atan() {}

    /** The angle n · π/4 + atan(numerator / denominator), with the arctangent negated by the sign. */
    private record Angle(Real n, Bits sign, DoubleWord numerator, DoubleWord denominator) {
        static Angle of(Real small, Real large, Mask isSteep) {
            Real zero = small.constant(0);
            Mask isDiagonal = small.above(large.times(TAN_EIGHTH_PI));
            Real minusLarge = zero.where(isDiagonal, large.negated());
            return new Angle(
                    zero.where(isSteep, 2).where(isDiagonal, 1),
                    zero.where(isSteep, -0.0).bits(),
                    DoubleWord.orderedSum(minusLarge, small),
                    DoubleWord.orderedSum(large, zero.where(isDiagonal, small)));
        }

        /** π minus this angle, where x has its sign bit set. */
        Angle mirroredBy(Real x) {
            Mask isLeft = x.constant(1).flipSign(x.sign()).below(0);
            return new Angle(n.where(isLeft, n.subtractedFrom(4)), sign.xor(x.sign()), numerator, denominator);
        }

        Real faithful() {
            DoubleWord quotient = numerator.dividedBy(denominator);
            Real t = quotient.hi().flipSign(sign);
            Real z = quotient.hi().squared();
            DoubleWord head = DoubleWord.orderedSum(n.times(quarterPi().hi()), t);
            Real small = quotient.lo()
                    .flipSign(sign)
                    .mulAdd(z.subtractedFrom(1), n.mulAdd(quarterPi().lo(), head.lo()));
            return head.hi().plus(t.times(z).mulAdd(TAIL.at(z), small));
        }

        Real fast() {
            Real t = numerator.hi().dividedBy(denominator.hi()).flipSign(sign);
            Real z = t.squared();
            Real tail = t.times(z).mulAdd(FAST_TAIL.at(z), n.times(quarterPi().lo()));
            return n.mulAdd(quarterPi().hi(), t).plus(tail);
        }

        /** Its high part leaves room for a factor of 3. */
        private DoubleWord quarterPi() {
            Exact exact = PI.timesPowerOfTwo(-2);
            int bits = n.format().precision() - 2;
            return new DoubleWord(n.constant(exact.leading(bits)), n.constant(exact.trailing(bits)));
        }
    }

    public static Real atan(Real x) {
        // The cap changes no result, and keeps infinity out of the double-word division.
        return angle(x.abs().cappedAt(twoTo(x.format().precision() + 10)))
                .faithful()
                .flipSign(x.sign());
    }

    public static Real atanFast(Real x) {
        return angle(x.abs()).fast().flipSign(x.sign());
    }

    public static Real atan2(Real y, Real x) {
        return angle(y, x).faithful().flipSign(y.sign());
    }

    public static Real atan2Fast(Real y, Real x) {
        return angle(y, x).fast().flipSign(y.sign());
    }

    private static Angle angle(Real a) {
        Mask isSteep = a.above(1);
        return Angle.of(a.where(isSteep, 1), a.constant(1).where(isSteep, a), isSteep);
    }

    private static Angle angle(Real y, Real x) {
        Mask isSteep = y.abs().above(x.abs());
        Real small = y.abs().where(isSteep, x.abs());
        Real large = x.abs().where(isSteep, y.abs());
        double limit = twoTo(x.format().maxExponent() / 3);
        Mask isExtreme = small.above(1 / limit).and(large.below(limit)).not();
        List<Real> point = isExtreme.patch(Path.SPECIAL, List.of(small, large), () -> rescale(small, large, 1 / limit));
        return Angle.of(point.getFirst(), point.getLast(), isSteep).mirroredBy(x);
    }

    /** The same direction with large in [1, 2). A tiny ratio is its own arctangent, so one rounding does no harm. */
    private static List<Real> rescale(Real small, Real large, double tiny) {
        Real ratio = small.dividedBy(large);
        Mask isDegenerate = ratio.atLeast(tiny).not();
        Real limitOfRatio = ratio.where(large.equalTo(0).and(small.equalTo(0)), 0)
                .where(small.equalTo(INFINITY).and(large.equalTo(INFINITY)), 1);
        Binade binade = Binade.of(large);
        return List.of(
                Scaling.scale(small, binade.exponent().negated()).where(isDegenerate, limitOfRatio),
                binade.mantissa().where(isDegenerate, 1));
    }
}
