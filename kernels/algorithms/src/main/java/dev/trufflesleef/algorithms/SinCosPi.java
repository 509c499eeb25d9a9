package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * Sine, cosine and tangent of π · x. The reduction |x| = count/2 + r is exact. The bound of 0.51 ULP takes the leading
 * terms of both polynomials in double words. Coefficients: trig.sollya.
 */
public final class SinCosPi {
    private static final Polynomial SIN = Fitted.polynomial("trig", "sinpi");
    private static final Polynomial COS_TAIL = Fitted.polynomial("trig", "cospi");
    private static final Polynomial FAST_SIN = Fitted.polynomial("trig", "sinpiFast");
    private static final Polynomial FAST_COS_TAIL = Fitted.polynomial("trig", "cospiFast");
    private static final double MAX_SQUARE = 1 / 16.0;

    private SinCosPi() {}

    private record Angle(Nearest count, Real rest) {
        static Angle of(Real a) {
            Real small = a.patch(
                    a.atLeast(twoTo(a.format().precision() - 3)),
                    Path.SPECIAL,
                    () -> Rounding.rintOfMagnitude(a.times(0.5)).mulAdd(-2, a));
            Nearest count = Nearest.toProduct(small, a.constant(2));
            return new Angle(count, count.value().mulAdd(-0.5, small));
        }

        DoubleWord sinOfRest() {
            return SIN.wideAt(DoubleWord.product(rest, rest), 3, MAX_SQUARE).times(rest);
        }

        DoubleWord cosOfRest() {
            DoubleWord z = DoubleWord.product(rest, rest);
            return DoubleWord.of(rest.constant(1))
                    .plusSmaller(COS_TAIL.wideAt(z, 2, MAX_SQUARE).times(z));
        }

        /** Both results from those of the rest. Adding zero makes an exact zero positive, as C23 asks. */
        List<Real> turn(Real sine, Real cosine) {
            return List.of(
                    sine.where(count.isOdd(), cosine)
                            .flipSign(count.bitAsSign(1))
                            .plus(0),
                    cosine.where(count.isOdd(), sine)
                            .flipSign(count.plus(1).bitAsSign(1))
                            .plus(0));
        }
    }

    public static Real sinpi(Real x) {
        return sincospi(x).getFirst();
    }

    public static Real cospi(Real x) {
        return sincospi(x).getLast();
    }

    public static List<Real> sincospi(Real x) {
        Angle angle = Angle.of(x.abs());
        List<Real> both =
                angle.turn(angle.sinOfRest().rounded(), angle.cosOfRest().rounded());
        return List.of(Scaling.mendTinyProduct(both.getFirst(), x.abs(), PI).flipSign(x.sign()), both.getLast());
    }

    public static Real sinpiFast(Real x) {
        return sincospiFast(x).getFirst();
    }

    public static Real cospiFast(Real x) {
        return sincospiFast(x).getLast();
    }

    public static List<Real> sincospiFast(Real x) {
        Angle angle = Angle.of(x.abs());
        Real z = angle.rest.squared();
        List<Real> both =
                angle.turn(FAST_SIN.at(z).times(angle.rest), FAST_COS_TAIL.at(z).mulAdd(z, 1));
        return List.of(both.getFirst().flipSign(x.sign()), both.getLast());
    }

    /** At a zero or a pole the sign is that of the cosine or the sine, which is ±1 there. */
    public static Real tanpi(Real x) {
        Angle angle = Angle.of(x.abs());
        Mask swaps = angle.count.isOdd();
        DoubleWord sine = angle.sinOfRest().normalized();
        DoubleWord cosine = angle.cosOfRest().normalized();
        Real quotient =
                sine.where(swaps, cosine).dividedBy(cosine.where(swaps, sine)).rounded();
        Real zeroOrPole = x.constant(0).where(swaps, INFINITY).flipSign(angle.count.bitAsSign(1));
        Real tangent = quotient.flipSign(angle.count.bitAsSign(0)).where(angle.rest.equalTo(0), zeroOrPole);
        return Scaling.mendTinyProduct(tangent, x.abs(), PI).flipSign(x.sign());
    }

    /** sin(π · a) for a ≥ 0, normalized, for the reflection formulas. */
    static DoubleWord wideSinpi(Real a) {
        Angle angle = Angle.of(a);
        return angle.sinOfRest()
                .where(angle.count.isOdd(), angle.cosOfRest())
                .normalized()
                .flipSign(angle.count.bitAsSign(1));
    }
}
