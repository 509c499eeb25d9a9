package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.algorithms.Constants.twoTo;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Shares;
import dev.trufflesleef.veal.Table;

/**
 * e^t as 2^k · power · (1 + q), by the reduction and the table of {@link Exponential}. The excess q = e^r - 1 is r
 * times a series. The reduction is meaningless for |t| beyond 1,400. Series: precise-exp-log.sollya.
 *
 * @param r with a low word below 2^-40
 * @param drift a bound on the relative error that the reduction leaves in e^t
 */
record PreciseExponential(Eighths binades, DoubleWord r, double drift, Estimate t, Phase phase) {
    private static final Table SHORTFALL = Table.ofDoubles(Fitted.numbers("precise-exp-log", "shortfall"));

    private static final Polynomial TAIL = Fitted.forDoubles("precise-exp-log", "expTail");

    private static final double LARGEST_T = 1400;

    private static final double LARGEST_EXCESS = 0.0445;

    /** e^r - 1 - r - r²/2, in units of e^r. */
    private static final double LARGEST_TAIL = 1.42e-5;

    /** The product of a part of ln 2 that has so many bits with a count of eighths is exact. */
    private static final int PART_BITS = 39;

    /** The low word of t is at most a few units in the last place. */
    static PreciseExponential of(Estimate t, Phase phase) {
        Eighths binades = Eighths.nearestProduct(t.hi(), t.hi().constant(LOG2_E));
        return phase == Phase.QUICK ? quick(binades, t) : deep(binades, t);
    }

    /**
     * Without FMA the low word reaches 2^-29, and takes four errors of 2^-82 at most. The shortfall lacks up to 2^-75.
     */
    private static PreciseExponential quick(Eighths binades, Estimate t) {
        Real small = t.low() == 0
                ? binades.shortfall()
                : binades.shortfall().plus(t.value().lo());
        DoubleWord r = binades.rest(t.hi(), LN2, small);
        return new PreciseExponential(binades, small.hasFma() ? r : r.normalized(), 0x1.1p-75, t, Phase.QUICK);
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
        return new PreciseExponential(binades, DoubleWord.sum(r.hi(), r.lo()), 0x1p-105, t, Phase.DEEP);
    }

    Real k() {
        return binades.k().value();
    }

    /** e^t / 2^k, in (0.95, 1.93). */
    Estimate mantissa() {
        Real power = binades.power();
        Estimate exact = Estimate.exact(power);
        Estimate m = (phase == Phase.QUICK
                        ? quickMantissa(power)
                        : excess().timesPlus(exact, exact, Shares.ofRatio(LARGEST_EXCESS)))
                .widened(drift);
        return withErrorOf(t, m, power);
    }

    /** An error in t is a relative one in its exponential, whose mantissa is near the power. */
    static Estimate withErrorOf(Estimate t, Estimate mantissa, Real power) {
        return t.radius().isNone()
                ? mantissa.widened(LARGEST_T * t.relative())
                : mantissa.widened(t.error().times(new Radius(power, 1 + LARGEST_EXCESS)));
    }

    /**
     * power · (1 + r + r²/2) is kept in two words, and r's low word joins late, as a factor. The tail errs in units of
     * u by 1 in the fit, 2.4 in its polynomial, 4 in the products before it and 2 in the last sum. All else is below
     * 2^-80.
     */
    private Estimate quickMantissa(Real power) {
        Real x = r.hi();
        DoubleWord quadratic = DoubleWord.smallProductPlus(x.times(0.5), x, x);
        DoubleWord head = DoubleWord.smallProductPlus(power, quadratic.hi(), power);
        Real small = head.hi().mulAdd(r.lo(), power.mulAdd(quadratic.lo(), head.lo()));
        Real scaledCube = power.mulAdd(r.lo(), power).times(x.squared().times(x));
        DoubleWord mantissa = new DoubleWord(head.hi(), scaledCube.mulAdd(TAIL.roughlyAt(x), small));
        return new Estimate(mantissa, LARGEST_TAIL + 0x1p-39, 9.4 * U * LARGEST_TAIL + 0x1p-80);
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
                .plusSmaller(excess().times(power), Shares.ofRatio(0.53).orFirstZero())
                .widened(25 * drift);
    }

    /** e^t, rounded. */
    static Rounded rounded(Estimate t, Phase phase) {
        if (phase.isFine(t.hi())) {
            return FineExponential.of(t).rounded();
        }
        PreciseExponential e = of(t, phase);
        return e.scaled(e.mantissa(), 0);
    }

    /** A mantissa of moderate size times 2^(k + more), where that is at most e^t. */
    Rounded scaled(Estimate mantissa, int more) {
        return PreciseScaling.ofExponential(
                mantissa,
                k().plus(more),
                value -> binades.scaleNormal(more == 0 ? value : value.times(twoTo(more))),
                t.hi());
    }

    private Estimate excess() {
        Estimate x = new Estimate(phase == Phase.QUICK && r.hi().hasFma() ? r.normalized() : r, U, 0);
        return phase.series("precise-exp-log", "exp").at(x, phase.tolerance()).times(x);
    }
}
