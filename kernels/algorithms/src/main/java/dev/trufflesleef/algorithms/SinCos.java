package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.ONE_OVER_PI;

import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * Sine and cosine. The default tier reduces |x| to [-π/4, π/4] and picks one of two polynomials, which needs no
 * double-word product. The fast tier reduces to [-π/2, π/2] and has one. Coefficients: trig.sollya.
 */
public final class SinCos {
    private static final Polynomial SIN_TAIL = Fitted.polynomial("trig", "sin");
    private static final Polynomial COS_TAIL = Fitted.polynomial("trig", "cos");
    private static final Polynomial FAST_SIN_TAIL = Fitted.polynomial("trig", "sinFast");

    private SinCos() {}

    public static Real sin(Real x) {
        return sincos(x).getFirst();
    }

    public static Real cos(Real x) {
        return sincos(x).getLast();
    }

    public static List<Real> sincos(Real x) {
        return sincos(x, QuarterTurns.of(x.abs()));
    }

    public static Real sinFast(Real x) {
        Real a = x.abs();
        Nearest halfTurns = Nearest.toProduct(a, a.constant(ONE_OVER_PI));
        Real sine = sinOfRest(a, halfTurns.value());
        return sine.flipSign(halfTurns.bitAsSign(0).xor(x.sign()))
                .patch(
                        QuarterTurns.isBeyondCodyWaite(a),
                        Path.EXTENDED_CODY_WAITE,
                        () -> sincos(x, QuarterTurns.ofLarge(a)).getFirst());
    }

    /** cos(a) = ±sin(a - (2n - 1) · π/2), with the plus sign for an even n. */
    public static Real cosFast(Real x) {
        Real a = x.abs();
        Nearest n = Nearest.to(a.mulAdd(a.constant(ONE_OVER_PI), 0.5));
        return sinOfRest(a, n.value().minus(0.5))
                .flipSign(n.bitAsSign(0))
                .patch(
                        QuarterTurns.isBeyondCodyWaite(a),
                        Path.EXTENDED_CODY_WAITE,
                        () -> sincos(x, QuarterTurns.ofLarge(a)).getLast());
    }

    public static List<Real> sincosFast(Real x) {
        QuarterTurns angle = QuarterTurns.of(x.abs());
        Real r = angle.rest().rounded();
        Real z = r.squared();
        Real sine = r.times(z).mulAdd(SIN_TAIL.at(z), r);
        Real cosine = COS_TAIL.at(z).mulAdd(z, -0.5).mulAdd(z, 1);
        return withSignOf(x, turn(angle.count(), sine, cosine));
    }

    /** The sine and cosine of count · π/2 + r, from those of r. */
    static List<Real> turn(Nearest count, Real sine, Real cosine) {
        return List.of(
                sine.where(count.isOdd(), cosine).flipSign(count.bitAsSign(1)),
                cosine.where(count.isOdd(), sine).flipSign(count.plus(1).bitAsSign(1)));
    }

    /** The sine and cosine of x, from those of |x|. */
    static List<Real> withSignOf(Real x, List<Real> sineAndCosine) {
        return List.of(sineAndCosine.getFirst().flipSign(x.sign()), sineAndCosine.getLast());
    }

    private static List<Real> sincos(Real x, QuarterTurns angle) {
        Real r = angle.rest().hi();
        Real z = r.squared();
        // 1 - r²/2 and its rounding error. It is also the slope of the sine, which carries the low part of r.
        Real minusHalfR = r.times(-0.5);
        Real parabola = minusHalfR.mulAdd(r, 1);
        Real parabolaError = minusHalfR.mulAdd(r, parabola.subtractedFrom(1));
        Real lo = angle.rest().lo();
        Real sine = r.plus(r.times(z).mulAdd(SIN_TAIL.at(z), lo.times(parabola)));
        Real cosine = parabola.plus(z.squared().mulAdd(COS_TAIL.at(z), parabolaError.minus(r.times(lo))));
        return withSignOf(x, turn(angle.count(), sine, cosine));
    }

    private static Real sinOfRest(Real a, Real halfTurns) {
        Real r = a;
        for (Exact part : QuarterTurns.codyWaiteParts(a.format())) {
            r = halfTurns.mulAdd(a.constant(part.timesPowerOfTwo(1)), r);
        }
        Real z = r.squared();
        return r.times(z).mulAdd(FAST_SIN_TAIL.at(z), r);
    }
}
