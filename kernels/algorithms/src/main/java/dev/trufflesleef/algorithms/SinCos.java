package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.ONE_OVER_PI;
import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * Sine and cosine, by sin(θ + r) = S · cos r + C · sin r. A table has an angle θ near the centre of each of the
 * {@link Sectors}, chosen so that its sine S and its cosine C both fit one word. The fast sine and cosine reduce to
 * [-π/2, π/2] instead, and have one polynomial. Coefficients and tables: trig.sollya.
 */
public final class SinCos {
    private static final Table SINES = Fitted.table("trig", "sectorSin");
    private static final Table MINUS_SINES = new Table(negated(SINES.forDouble()), negated(SINES.forFloat()));
    private static final Table COSINES = Fitted.table("trig", "sectorCos");
    private static final Table CENTRE_MINUS_THETA = Fitted.table("trig", "sectorShift");
    private static final Polynomial SIN_TAIL = Fitted.polynomial("trig", "sin");
    private static final Polynomial COS_TAIL = Fitted.polynomial("trig", "cos");
    private static final Polynomial FAST_SIN_TAIL = Fitted.polynomial("trig", "sinFast");

    private SinCos() {}

    /** The function value · cos r + slope · sin r. */
    private interface Wave {
        Real at(DoubleWord r, Real value, Real slope);
    }

    public static Real sin(Real x) {
        return sincos(x).getFirst();
    }

    /** The bits of {@link #sincos}, with the negation done in the table. */
    public static Real cos(Real x) {
        Sectors angle = Sectors.of(x.abs());
        Bits sector = angle.count().index();
        return faithfulWave(restBeyondTheta(angle), COSINES.at(sector), MINUS_SINES.at(sector))
                .flipSign(angle.count().halfTurnOnTop().asReal().sign());
    }

    public static List<Real> sincos(Real x) {
        return sincos(x, Sectors.of(x.abs()), SinCos::faithfulWave);
    }

    public static List<Real> sincosFast(Real x) {
        return sincos(x, Sectors.of(x.abs()), SinCos::fastWave);
    }

    public static Real sinFast(Real x) {
        Real a = x.abs();
        Nearest halfTurns = Nearest.toProduct(a, a.constant(ONE_OVER_PI));
        return sinOfRest(a, halfTurns.value(), halfTurns.bitAsSign(0).xor(x.sign()))
                .patch(isLarge(a), Path.EXTENDED_CODY_WAITE, () -> ofLarge(x).getFirst());
    }

    /** cos(a) = ±sin(a - (2n - 1) · π/2), with the plus sign for an even n. */
    public static Real cosFast(Real x) {
        Real a = x.abs();
        Nearest n = Nearest.to(a.mulAdd(a.constant(ONE_OVER_PI), 0.5));
        return sinOfRest(a, n.value().minus(0.5), n.bitAsSign(0))
                .patch(isLarge(a), Path.EXTENDED_CODY_WAITE, () -> ofLarge(x).getLast());
    }

    private static List<Real> sincos(Real x, Sectors angle, Wave wave) {
        Bits sector = angle.count().index();
        Real sine = SINES.at(sector);
        Real cosine = COSINES.at(sector);
        DoubleWord r = restBeyondTheta(angle);
        Bits halfTurn = angle.count().halfTurnOnTop();
        return List.of(
                wave.at(r, sine, cosine).flipSign(halfTurn.xor(x.bits()).asReal().sign()),
                wave.at(r, cosine, sine.negated()).flipSign(halfTurn.asReal().sign()));
    }

    private static DoubleWord restBeyondTheta(Sectors angle) {
        return angle.rest().plusSmall(CENTRE_MINUS_THETA.at(angle.count().index()));
    }

    /** The line value + slope · r is kept exactly. The curvature is at most 1/20 of the result. */
    private static Real faithfulWave(DoubleWord r, Real value, Real slope) {
        DoubleWord line = DoubleWord.smallProductPlus(slope, r.hi(), value);
        Real z = r.rounded().squared();
        Real curvature = value.mulAdd(COS_TAIL.hornerAt(z), slope.times(r.rounded()).times(SIN_TAIL.hornerAt(z)));
        return line.hi().plus(z.mulAdd(curvature, slope.mulAdd(r.lo(), line.lo())));
    }

    private static Real fastWave(DoubleWord rest, Real value, Real slope) {
        Real r = rest.rounded();
        Real z = r.squared();
        Real sinR = r.times(z).mulAdd(SIN_TAIL.at(z), r);
        return value.plus(slope.mulAdd(sinR, value.times(z.times(COS_TAIL.at(z)))));
    }

    private static List<Exact> negated(List<Exact> entries) {
        return entries.stream().map(Exact::negated).toList();
    }

    private static List<Real> ofLarge(Real x) {
        return sincos(x, Sectors.ofAny(x.abs()), SinCos::faithfulWave);
    }

    private static Mask isLarge(Real a) {
        return a.atLeast(1.5 * twoTo(countBits(a)));
    }

    private static int countBits(Real lanes) {
        return lanes.format().choose(15, 6);
    }

    /** Cody-Waite with three parts of π, the first two so short that their products with the count are exact. */
    private static Real sinOfRest(Real a, Real halfTurns, Bits sign) {
        int bits = a.format().precision() - countBits(a);
        Exact tail = PI.negated().trailing(bits);
        Real rest = a;
        for (Exact part : List.of(PI.negated().leading(bits), tail.leading(bits), tail.trailing(bits))) {
            rest = halfTurns.mulAdd(a.constant(part), rest);
        }
        Real z = rest.squared();
        // Next to a peak, rounding errors could carry the sum past 1. The rest's own leading bit is the result there.
        double peakBegins = Math.PI / 2 - Math.sqrt(3 * twoTo(-a.format().precision()));
        Real peak = rest.bits().and(~a.format().fractionMask()).asReal();
        return rest.times(z)
                .mulAdd(FAST_SIN_TAIL.at(z), rest)
                .where(z.above(peakBegins * peakBegins), peak)
                .flipSign(sign);
    }
}
