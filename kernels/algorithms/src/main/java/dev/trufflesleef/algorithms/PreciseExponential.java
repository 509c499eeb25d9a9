package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.algorithms.Constants.twoTo;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Shares;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Path;

/**
 * e^t as 2^k · power · (1 + q), by the reduction and the table of {@link Exponential}. The excess q = e^r - 1 is r times
 * a series. The reduction is meaningless for |t| beyond 1,400. Series: precise-exp-log.sollya.
 *
 * @param drift a bound on the relative error that the reduction leaves in e^t
 */
record PreciseExponential(Eighths binades, Estimate r, double drift, Estimate t, Phase phase) {
    private static final Table SHORTFALL = Table.ofDoubles(Fitted.numbers("precise-exp-log", "shortfall"));

    private static final double LARGEST_T = 1400;

    /** |q| is below this, so a quick series may err 16 times as much where q is added to 1. */
    private static final double LARGEST_EXCESS = 0.0445;

    /** The product of a part of ln 2 that has so many bits with a count of eighths is exact. */
    private static final int PART_BITS = 39;

    /** The low word of t is at most a few units in the last place. */
    static PreciseExponential of(Estimate t, Phase phase) {
        Eighths binades = Eighths.nearestProduct(t.hi(), t.hi().constant(LOG2_E));
        return phase == Phase.QUICK ? quick(binades, t) : deep(binades, t);
    }

    /** The low word is below 2^-29 and takes four errors of 2^-82 at most. The shortfall lacks up to 2^-75. */
    private static PreciseExponential quick(Eighths binades, Estimate t) {
        Real small = t.low() == 0 ? binades.shortfall() : binades.shortfall().plus(t.value().lo());
        DoubleWord r = binades.rest(t.hi(), LN2, small).normalized();
        return new PreciseExponential(binades, new Estimate(r, U, 0), 0x1.1p-75, t, Phase.QUICK);
    }

    /**
     * Two parts of ln 2 and the low word of t are taken off exactly. What is left is below 2^-53, and is rounded three
     * times, as the shortfall was once.
     */
    private static PreciseExponential deep(Eighths binades, Estimate t) {
        Real count = binades.value();
        Exact afterFirst = LN2.negated().trailing(PART_BITS);
        Real first = count.mulAdd(count.constant(LN2.negated().leading(PART_BITS)), t.hi());
        DoubleWord sum = DoubleWord.sum(first, count.times(count.constant(afterFirst.leading(PART_BITS))));
        Real small = count.mulAdd(count.constant(afterFirst.trailing(PART_BITS)), SHORTFALL.at(binades.index()));
        DoubleWord r = (t.low() == 0 ? sum : sum.plus(t.value().lo())).plusSmall(small);
        return new PreciseExponential(
                binades, new Estimate(DoubleWord.sum(r.hi(), r.lo()), U, 0), 0x1p-105, t, Phase.DEEP);
    }

    Real k() {
        return binades.k().value();
    }

    /** e^t / 2^k, in (0.95, 1.93). An error in t is a relative one here. */
    Estimate mantissa() {
        Real power = binades.power();
        double tolerance = phase.tolerance() * (phase == Phase.QUICK ? 16 : 1);
        Estimate m = excess(tolerance)
                .timesPlus(Estimate.exact(power), Estimate.exact(power), Shares.ofRatio(LARGEST_EXCESS))
                .widened(drift);
        return t.radius().isNone()
                ? m.widened(LARGEST_T * t.relative())
                : m.widened(t.error().times(new Radius(power, 1 + LARGEST_EXCESS)));
    }

    /** 2^-k for k from -200 on. It stops at 2^-200, which is lost beside a mantissa. */
    Real unit() {
        return Nearest.to(k().cappedAt(200).negated()).powerOfTwo();
    }

    /**
     * (e^t - 1) / 2^k = (power - 2^-k) + power · q, for an exact t. The first term is zero, and then so is the drift,
     * or else at least 0.09, and 1.9 times the second.
     */
    Estimate mantissaOfExpm1() {
        Real power = binades.power();
        return Estimate.sum(power, unit().negated())
                .plusSmaller(
                        excess(phase.tolerance()).times(power),
                        Shares.ofRatio(0.53).orFirstZero())
                .widened(25 * drift);
    }

    /** e^t, rounded. */
    Rounded rounded() {
        return scaled(mantissa(), 0);
    }

    /** A mantissa in [2^-60, 4) times 2^(k + more), where that is about e^t. */
    Rounded scaled(Estimate mantissa, int more) {
        Rounded plain = mantissa.rounded();
        Real scaled = binades.scaleNormal(more == 0 ? plain.value() : plain.value().times(twoTo(more)));
        Real scale = k().plus(more);
        Real x = t.hi();
        return plain.scaled(scaled, mantissa.value(), scale)
                .patch(Exponential.isExtreme(x, Exp.NATURAL_UNIT), Path.SPECIAL, () -> PreciseScaling.scaled(
                                mantissa, scale)
                        .where(x.above(711), INFINITY)
                        .where(x.below(-746), 0));
    }

    private Estimate excess(double tolerance) {
        return phase.series("precise-exp-log", "exp").at(r, tolerance).times(r);
    }
}
