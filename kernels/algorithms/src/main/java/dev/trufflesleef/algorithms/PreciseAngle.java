package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Series;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * An angle as θ + r, where θ is the centre of a sector of a {@link SectorGrid}. With S and C the sine and the cosine of
 * θ, its sine is the wave S · cos r + C · sin r, and its cosine the wave of C and -S. Series: precise-trig.sollya.
 *
 * @param rest r, within 2^-102 of itself, but for the slack
 */
record PreciseAngle(Sectors.Count count, DoubleWord rest, Radius slack, Phase phase) {
    private static final String SCRIPT = "precise-trig";
    private static final Series FINE_TAN = Fitted.series(SCRIPT, "fineTan");
    private static final Series SIN = Fitted.series(SCRIPT, "sin");
    private static final Series COS = Fitted.series(SCRIPT, "cos");

    private static final double REST_ERROR = 0x1p-102;

    /**
     * Cody-Waite is off by at most a · 2^-136, from the third part of π/2 and its product. The extended one is off by
     * 2^-116, and Payne-Hanek by 2^-136, where its window ends.
     */
    static PreciseAngle ofRadians(Real a, Phase phase) {
        int fractionBits = SectorGrid.of(phase, a).fractionBits;
        Sectors sectors = Sectors.of(a, fractionBits);
        Mask isLarge = Sectors.isLarge(a, fractionBits);
        DoubleWord rest = sectors.rest();
        // The common rest lacks no more than 2^-66 of being normalized, which the quick wave allows for.
        DoubleWord settled = phase == Phase.QUICK
                ? rest.patch(isLarge, Path.EXTENDED_CODY_WAITE, rest::normalized)
                : rest.normalized();
        Real reach = a.patch(isLarge, Path.EXTENDED_CODY_WAITE, () -> a.constant(0x1p20));
        return new PreciseAngle(sectors.count(), settled, new Radius(reach, 0x1p-135), phase);
    }

    /** The angle π · a, for an a below 2^42. Only the product with π is inexact. */
    static PreciseAngle ofHalfTurns(Real a, Phase phase) {
        Sectors.Count count = Sectors.Count.nearest(a.plus(a), SectorGrid.of(phase, a).fractionBits);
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
        return wave(read(grid().table("sine")), read(grid().table("cosine")));
    }

    Rounded cosine() {
        return wave(
                read(grid().table("cosine")),
                read(grid().table("sine").stream().map(Exact::negated).toList()));
    }

    /** The sine of the deep phase, before it is rounded. */
    Estimate deepSine() {
        return deepWave(read(grid().table("sine")), read(grid().table("cosine")));
    }

    /**
     * (rise + run · t) / (run - rise · t) for t = tan r, as in {@link Tan}. The ratio's error turns the angle a little,
     * which counts by the share of S. The slack counts by the derivative.
     */
    Estimate tangent() {
        Estimate r = new Estimate(phase == Phase.QUICK && !slack.isNone() ? rest.normalized() : rest, U, REST_ERROR);
        Series series = grid() == SectorGrid.FINE ? FINE_TAN : phase.series(SCRIPT, "tan");
        Estimate t = series.at(r.times(r), phase.tolerance()).times(r);
        Real rise = Table.ofDoubles(grid().table("rise")).at(count.index());
        Real run = Table.ofDoubles(grid().table("run")).at(count.index());
        double ratioError = grid().table("ratioError").getFirst().rounded(Format.DOUBLE);
        Estimate quotient = line(rise, run, t).dividedBy(line(run, rise.negated(), t));
        return quotient.widened(1.01 * grid().ofWave.first() * ratioError)
                .widened(slack.times(new Radius(quotient.hi().mulAdd(quotient.hi(), 1), 1.01)));
    }

    /**
     * In the coarse grid the product exceeds half the value only where that is 0.088, and stays in the sum's binade.
     */
    private Estimate line(Real value, Real slope, Estimate t) {
        return grid() == SectorGrid.COARSE
                ? t.timesPlus(Estimate.exact(slope), Estimate.exact(value), grid().ofWave)
                : Estimate.exact(value).plusSmaller(t.times(slope), grid().ofWave);
    }

    private SectorGrid grid() {
        return SectorGrid.of(phase, rest.hi());
    }

    private Estimate read(List<Exact> table) {
        return Estimate.entry(table, count.index(), phase == Phase.QUICK ? 21 : 53);
    }

    private Rounded wave(Estimate value, Estimate slope) {
        if (phase == Phase.DEEP) {
            return deepWave(value, slope).rounded();
        }
        return grid() == SectorGrid.FINE
                ? QuickWaves.fine(value.value(), slope.value(), rest, slack)
                : QuickWaves.coarse(value.value(), slope.value(), rest, slack);
    }

    private Estimate deepWave(Estimate value, Estimate slope) {
        Estimate r = new Estimate(rest, U, REST_ERROR);
        Estimate z = r.times(r);
        double tolerance = phase.tolerance() / 4;
        return value.times(COS.at(z, tolerance))
                .plusSmaller(slope.times(SIN.at(z, tolerance).times(r)), grid().ofWave)
                .widened(slack);
    }
}
