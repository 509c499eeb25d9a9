package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.algorithms.Constants.isLinear;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/** Sine, cosine and tangent of the precise tier, of x and of π · x, from {@link PreciseAngle}. */
public final class PreciseTrig {
    /** Below this, π · x is formed at a larger scale, where its low word cannot underflow. */
    private static final double TINY = 0x1p-900;

    private static final int TINY_LIFT = 900;

    private PreciseTrig() {}

    /** A tiny x comes through as it is: the tail underflows or is lost, and the parabola is exact. */
    public static Rounded sin(Real x, Phase phase) {
        PreciseAngle angle = PreciseAngle.ofRadians(x.abs(), phase);
        return angle.sine()
                .flipSign(angle.count().halfTurnOnTop().xor(x.bits()).asReal().sign());
    }

    public static Rounded cos(Real x, Phase phase) {
        PreciseAngle angle = PreciseAngle.ofRadians(x.abs(), phase);
        return angle.cosine().flipSign(angle.halfTurn());
    }

    public static List<Rounded> sincos(Real x, Phase phase) {
        return List.of(sin(x, phase), cos(x, phase));
    }

    public static Rounded tan(Real x, Phase phase) {
        return PreciseAngle.ofRadians(x.abs(), phase)
                .tangent()
                .rounded()
                .flipSign(x.sign())
                .where(isLinear(x), x);
    }

    /** An exact zero has no error, and takes the sign that C23 gives it. */
    public static Rounded sinpi(Real x, Phase phase) {
        PreciseAngle angle = halfTurns(x.abs(), phase);
        Rounded sine = angle.sine().flipSign(angle.halfTurn());
        return mendTiny(sine.where(sine.value().equalTo(0), 0), x.abs()).flipSign(x.sign());
    }

    public static Rounded cospi(Real x, Phase phase) {
        PreciseAngle angle = halfTurns(x.abs(), phase);
        Rounded cosine = angle.cosine().flipSign(angle.halfTurn());
        return cosine.where(cosine.value().equalTo(0), 0);
    }

    public static List<Rounded> sincospi(Real x, Phase phase) {
        return List.of(sinpi(x, phase), cospi(x, phase));
    }

    /** At a zero or a pole the sign is that of the half turn. */
    public static Rounded tanpi(Real x, Phase phase) {
        PreciseAngle angle = halfTurns(x.abs(), phase);
        Real quarterTurns = angle.count().quarterTurns();
        Nearest whole = Nearest.to(quarterTurns);
        Mask isOnAxis =
                whole.value().equalTo(quarterTurns).and(angle.rest().hi().equalTo(0));
        Real zeroOrPole = x.constant(0).where(whole.isOdd(), INFINITY).flipSign(angle.halfTurn());
        return mendTiny(angle.tangent().rounded().where(isOnAxis, zeroOrPole), x.abs())
                .flipSign(x.sign());
    }

    /** A large a is first taken modulo 2, exactly. */
    static PreciseAngle halfTurns(Real a, Phase phase) {
        Real small = a.patch(
                a.atLeast(0x1p42),
                Path.SPECIAL,
                () -> Rounding.rintOfMagnitude(a.times(0.5)).mulAdd(-2, a));
        return PreciseAngle.ofHalfTurns(small, phase);
    }

    private static Rounded mendTiny(Rounded result, Real a) {
        return result.patch(
                a.below(TINY).and(a.above(0)),
                Path.SPECIAL,
                () -> PreciseScaling.scaled(
                        Estimate.exact(a.times(twoTo(TINY_LIFT))).times(PI), a.constant(-TINY_LIFT)));
    }
}
