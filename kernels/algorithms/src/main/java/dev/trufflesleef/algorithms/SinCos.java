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
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * Sine and cosine, by sin(θ + r) = S · cos r + C · sin r. Tables hold the sine S and the cosine C at the centre θ of
 * each of the {@link Sectors}. The fast sine and cosine reduce to [-π/2, π/2] instead, and have one polynomial.
 * Coefficients and tables: trig.sollya.
 */
public final class SinCos {
    private static final Polynomial SIN_TAIL = Fitted.polynomial("trig", "sin");
    private static final Polynomial COS_TAIL = Fitted.polynomial("trig", "cos");
    private static final Polynomial FAST_SIN_TAIL = Fitted.polynomial("trig", "sinFast");

    private SinCos() {}

    /** The function value · cos r + slope · sin r. */
    private interface Wave {
        Real at(DoubleWord r, DoubleWord value, DoubleWord slope);
    }

    public static Real sin(Real x) {
        return sincos(x).getFirst();
    }

    public static Real cos(Real x) {
        return sincos(x).getLast();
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
        DoubleWord cosine = read("sectorCos", sector);
        Bits halfTurn = angle.count().halfTurnOnTop();
        return List.of(
                wave.at(angle.rest(), read("sectorSin", sector), cosine)
                        .flipSign(halfTurn.xor(x.bits()).asReal().sign()),
                wave.at(angle.rest(), cosine, read("sectorMinusSin", sector))
                        .flipSign(halfTurn.asReal().sign()));
    }

    private static DoubleWord read(String table, Bits sector) {
        return new DoubleWord(
                Fitted.table("trig", table + "High").at(sector),
                Fitted.table("trig", table + "Low").at(sector));
    }

    /**
     * The line value + slope · r is kept exactly, and the rest is at most 1/20 of the result. The polynomials wait for
     * no table, and a compiler can share them between the sine and the cosine of one angle.
     */
    private static Real faithfulWave(DoubleWord r, DoubleWord value, DoubleWord slope) {
        DoubleWord line = DoubleWord.smallProductPlus(slope.hi(), r.hi(), value.hi());
        Real lowParts = slope.lo().mulAdd(r.hi(), value.lo()).plus(line.lo());
        Real z = r.hi().squared();
        Real sinTail = r.hi().times(z).mulAdd(SIN_TAIL.hornerAt(z), r.lo());
        return line.hi().plus(slope.hi().mulAdd(sinTail, value.hi().times(z).mulAdd(COS_TAIL.hornerAt(z), lowParts)));
    }

    private static Real fastWave(DoubleWord rest, DoubleWord value, DoubleWord slope) {
        Real r = rest.rounded();
        Real z = rest.hi().squared();
        Real sinR = r.times(z).mulAdd(SIN_TAIL.at(z), r);
        return value.hi().plus(slope.hi().mulAdd(sinR, value.hi().mulAdd(z.times(COS_TAIL.at(z)), value.lo())));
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
        // The peak is the top 1.5 ULP. In float, where every input can be tried, the top half ULP is enough.
        double depth = a.format().choose(1.5, 0.5) * twoTo(-a.format().precision());
        double peakBegins = Math.PI / 2 - Math.sqrt(2 * depth);
        Real peak = rest.bits().and(~a.format().fractionMask()).asReal();
        return rest.times(z)
                .mulAdd(FAST_SIN_TAIL.at(z), rest)
                .where(z.above(peakBegins * peakBegins), peak)
                .flipSign(sign);
    }
}
