package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.HALF_PI;
import static dev.trufflesleef.algorithms.Constants.isLinear;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Series;
import dev.trufflesleef.veal.Shares;
import dev.trufflesleef.veal.program.Path;

/**
 * The inverse trigonometric functions of the precise tier. They reduce as {@link Atan}, {@link Atan2} and
 * {@link AsinAcos} do, and end in t times a series in t². Series: precise-trig.sollya.
 */
public final class PreciseInverseTrig {
    private static final Series FINE_ASIN = Fitted.pieces("precise-trig", "fineAsin", 32);
    private static final double PIECE_WIDTH = 33 / 4096.0;

    private PreciseInverseTrig() {}

    public static Rounded asin(Real x, Phase phase) {
        // At worst π/6 = π/2 - π/3.
        return of(AsinAcos.Form.ofAsin(x), new Shares(3, 2), phase)
                .flipSign(x.sign())
                .where(isLinear(x), x);
    }

    public static Rounded acos(Real x, Phase phase) {
        // At worst π/3 = π/2 - π/6, or there is no multiple of π/2.
        return of(AsinAcos.Form.ofAcos(x), new Shares(1.5, 1), phase);
    }

    /** Beyond the cap the result is within 2^-63 of π/2, which lies 2^-54.2 from the next midpoint. */
    public static Rounded atan(Real x, Phase phase) {
        Rounded general = of(Atan.angle(x), "atan", phase);
        return general.patch(Atan.isCapped(x), Path.SPECIAL, () -> Rounded.known(x.constant(HALF_PI)))
                .flipSign(x.sign())
                .where(isLinear(x), x);
    }

    /** A slope below 2^-250 is its own arctangent, to within 2^-500, but must be rounded only once. */
    public static Rounded atan2(Real y, Real x, Phase phase) {
        Rounded general = of(Atan2.angle(y, x), "atan2", phase);
        Real up = y.abs();
        return general.patch(Atan2.isModerate(y, x).not(), Path.SPECIAL, () -> {
                    Mask isFlat = Binade.isPositiveFinite(up)
                            .and(Binade.isPositiveFinite(x))
                            .and(up.dividedBy(x).below(0x1p-250));
                    return general.patch(isFlat, Path.SPECIAL, () -> quotient(Binade.of(up), Binade.of(x)));
                })
                .flipSign(y.sign());
    }

    /** Any quotient below 2^-1100 rounds to zero. */
    private static Rounded quotient(Binade dividend, Binade divisor) {
        Real k = dividend.exponent().minus(divisor.exponent());
        Estimate mantissa = Estimate.exact(dividend.mantissa()).dividedBy(Estimate.exact(divisor.mantissa()));
        return PreciseScaling.scaled(mantissa, k).where(k.below(-1100), 0);
    }

    /** The angle to a ray is at most 0.47 of that of the ray, unless that is zero. */
    private static Rounded of(Angle angle, String name, Phase phase) {
        Estimate along = new Estimate(angle.along(), 2 * U, 2 * U * U);
        Estimate t = Estimate.exact(angle.across()).dividedBy(along);
        Estimate ofRay =
                Estimate.entry(Fitted.numbers("atan", name + "Angle"), angle.ray(), phase == Phase.QUICK ? 21 : 53);
        return phase.series("precise-trig", name)
                .at(t.times(t), phase.tolerance())
                .timesPlus(t, ofRay, Shares.ofRatio(0.5).orFirstZero())
                .rounded();
    }

    private static Rounded of(AsinAcos.Form form, Shares shares, Phase phase) {
        Real a = form.a();
        Mask isOuter = AsinAcos.Form.isOuter(a);
        Estimate outerSquare = Estimate.exact(a.mulAdd(-0.5, 0.5));
        Estimate s = Estimate.exact(a).where(isOuter, outerSquare.sqrt());
        Estimate z = Estimate.exact(a).times(a).where(isOuter, outerSquare);
        Estimate quotient = phase.isFine(a)
                ? byPieces(z, phase)
                : phase.series("precise-trig", "asin").at(z, phase.tolerance());
        Estimate arc = quotient.times(s.timesPowerOfTwo(form.m()));
        return Estimate.constant(a, HALF_PI)
                .timesPowerOfTwo(form.n())
                .plusSmaller(arc, shares)
                .rounded();
    }

    /** asin(s) / s from the exact z = s², by its exact distance to the centre of a piece. */
    private static Estimate byPieces(Estimate z, Phase phase) {
        Nearest piece = Nearest.toProduct(z.hi(), z.hi().constant(1 / PIECE_WIDTH));
        DoubleWord distance = DoubleWord.orderedSum(
                piece.value().mulAdd(-PIECE_WIDTH, z.hi()), z.value().lo());
        return FINE_ASIN.at(new Estimate(distance, U, 0), piece.index(), phase.tolerance());
    }
}
