package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Series;
import dev.trufflesleef.veal.Shares;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * An angle as θ + r, where θ is the centre of one of 32 {@link Sectors} of a half turn and |r| ≤ 0.0501. With S and C
 * the sine and the cosine of θ, its sine is the wave S · cos r + C · sin r, and its cosine the wave of C and -S. The two
 * terms of a wave are at most 2.05 and 1.05 times its size. Tables and series: precise-trig.sollya.
 *
 * @param rest r, normalized and within 2^-102 of itself, but for the slack
 */
record PreciseAngle(Sectors.Count count, DoubleWord rest, Radius slack, Phase phase) {
    /** Quarter turns are counted in sixteenths. */
    static final int FRACTION_BITS = 4;

    private static final String SCRIPT = "precise-trig";
    private static final List<Exact> SINES = Fitted.numbers(SCRIPT, "sine");
    private static final List<Exact> COSINES = Fitted.numbers(SCRIPT, "cosine");
    private static final Table RISES = Table.ofDoubles(Fitted.numbers(SCRIPT, "rise"));
    private static final Table RUNS = Table.ofDoubles(Fitted.numbers(SCRIPT, "run"));
    private static final double RATIO_ERROR = Fitted.constant(SCRIPT, "ratioError").rounded(Format.DOUBLE);
    private static final Polynomial SIN_TAIL = Fitted.forDoubles(SCRIPT, "sinTail");
    private static final Polynomial COS_TAIL = Fitted.forDoubles(SCRIPT, "cosTail");
    private static final Series SIN = Fitted.series(SCRIPT, "sin");
    private static final Series COS = Fitted.series(SCRIPT, "cos");

    private static final double REST_ERROR = 0x1p-102;
    private static final Shares OF_WAVE = new Shares(2.05, 1.05);

    /**
     * Cody-Waite is off by at most a · 2^-136, from the third part of π/2 and its product. The extended one is off by
     * 2^-116, and Payne-Hanek by 2^-136, where its window ends.
     */
    static PreciseAngle ofRadians(Real a, Phase phase) {
        Sectors sectors = Sectors.of(a, FRACTION_BITS);
        Mask isLarge = Sectors.isLarge(a, FRACTION_BITS);
        DoubleWord rest = sectors.rest();
        // The common rest lacks no more than 2^-66 of being normalized, which the quick wave allows for.
        DoubleWord settled = phase == Phase.QUICK
                ? rest.patch(isLarge, Path.EXTENDED_CODY_WAITE, rest::normalized)
                : rest.normalized();
        Real reach = a.patch(isLarge, Path.EXTENDED_CODY_WAITE, () -> a.constant(0x1p20));
        return new PreciseAngle(sectors.count(), settled, new Radius(reach, 0x1p-135), phase);
    }

    /** The angle π · a, for an a below 2^46. Only the product with π is inexact. */
    static PreciseAngle ofHalfTurns(Real a, Phase phase) {
        Sectors.Count count = Sectors.Count.nearest(a.plus(a), FRACTION_BITS);
        Estimate rest =
                Estimate.exact(count.quarterTurns().mulAdd(-0.5, a)).times(PI).normalized();
        return new PreciseAngle(count, rest.value(), Radius.NONE, phase);
    }

    /** The sign bit that a sine or a cosine takes in the second half of a turn. */
    Bits halfTurn() {
        return count.halfTurnOnTop().asReal().sign();
    }

    /** But for the sign of the half turn. */
    Rounded sine() {
        return wave(read(SINES), read(COSINES));
    }

    Rounded cosine() {
        return wave(read(COSINES), read(SINES.stream().map(Exact::negated).toList()));
    }

    /** The sine of the deep phase, before it is rounded. */
    Estimate deepSine() {
        return deepWave(read(SINES), read(COSINES));
    }

    /**
     * (rise + run · t) / (run - rise · t) for t = tan r, as in {@link Tan}. The ratio's error turns the angle a little,
     * which counts up to 2.1 times in the result. The slack counts by the derivative.
     */
    Estimate tangent() {
        Estimate r = new Estimate(phase == Phase.QUICK && !slack.isNone() ? rest.normalized() : rest, U, REST_ERROR);
        Estimate t = phase.series(SCRIPT, "tan")
                .at(r.times(r), phase.tolerance() / (phase == Phase.QUICK ? 4 : 1))
                .times(r);
        Real rise = RISES.at(count.index());
        Real run = RUNS.at(count.index());
        Estimate quotient = line(rise, run, t).normalized().dividedBy(line(run, rise.negated(), t));
        return quotient.widened(2.1 * RATIO_ERROR)
                .widened(slack.times(new Radius(quotient.hi().mulAdd(quotient.hi(), 1), 1.01)));
    }

    /** A product above half the value would not suit {@link Estimate#timesPlus}. */
    private static Estimate line(Real value, Real slope, Estimate t) {
        return Estimate.exact(value).plusSmaller(t.times(slope), OF_WAVE);
    }

    private Estimate read(List<Exact> table) {
        return Estimate.entry(table, count.index(), phase == Phase.QUICK ? 21 : 53);
    }

    private Rounded wave(Estimate value, Estimate slope) {
        return phase == Phase.QUICK
                ? quickWave(value.value(), slope.value())
                : deepWave(value, slope).rounded();
    }

    private Estimate deepWave(Estimate value, Estimate slope) {
        Estimate r = new Estimate(rest, U, REST_ERROR);
        Estimate z = r.times(r);
        double tolerance = phase.tolerance() / 4;
        return value.times(COS.at(z, tolerance))
                .plusSmaller(slope.times(SIN.at(z, tolerance).times(r)), OF_WAVE)
                .widened(slack);
    }

    /**
     * The parabola S + r · (C - S · r/2) is kept in two words. Next to a zero its product is just over half of S, but
     * in the sum's binade, so that it is still taken off exactly.
     *
     * <p>The tail is C · r³/6 at most, and errs in units of u by 1 in the fit, 1 in its polynomial, 2 in r³, 1 for the
     * low word of C, 4 in its two sums, 1 in the rounding test and 3 for r's low word times r²/2. The cosine's tail adds
     * 0.12u · r³. The tables lack 2^-74 of each term, and r's low word, where it is not normalized, 2^-71.5 of the second.
     */
    private Rounded quickWave(DoubleWord value, DoubleWord slope) {
        Real r = rest.hi();
        Real minusHalf = r.times(-0.5);
        DoubleWord chord = DoubleWord.smallProductPlus(value.hi(), minusHalf, slope.hi());
        DoubleWord parabola = DoubleWord.smallProductPlus(chord.hi(), r, value.hi());
        Real chordLow = value.lo().mulAdd(minusHalf, slope.lo()).plus(chord.lo());
        Real derivative = value.hi().mulAdd(minusHalf, chord.hi());
        Real small = chordLow.mulAdd(r, derivative.mulAdd(rest.lo(), parabola.lo().plus(value.lo())));

        Real z = r.squared();
        Real cube = r.times(z);
        Real tail = slope.hi().mulAdd(SIN_TAIL.hornerAt(z), value.hi().times(r).times(COS_TAIL.hornerAt(z)));
        Radius error = Radius.of(cube, (13 / 6.0 + 0.12) * U)
                .plus(Radius.of(parabola.hi(), 0x1p-70))
                .plus(slack);
        return Rounded.within(new DoubleWord(parabola.hi(), cube.mulAdd(tail, small)), error);
    }
}
