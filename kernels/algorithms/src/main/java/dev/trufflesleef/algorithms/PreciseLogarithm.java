package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Series;
import dev.trufflesleef.veal.Shares;
import java.util.List;

/**
 * log x = e · ln 2 - log c + log(1 + r), by the reduction and the tables of {@link Logarithm}. Where the first two
 * terms do not vanish, the last is at most 0.6 of their sum. Series: precise-exp-log.sollya.
 */
record PreciseLogarithm(Binade binade, Real r, Phase phase) {
    private static final Polynomial TAIL = Fitted.forDoubles("precise-exp-log", "logTail");
    private static final Series SERIES = Fitted.series("precise-exp-log", "log");
    private static final List<Exact> LOG_OF_CENTRE = Fitted.numbers("precise-exp-log", "logOfCentre");

    /** From the binade of x, whose mantissa starts at {@link Logarithm#LEAST_MANTISSA}. */
    static PreciseLogarithm of(Binade binade, Phase phase) {
        return new PreciseLogarithm(binade, Logarithm.of(binade).r(), phase);
    }

    /** For a positive, normal u. */
    static Estimate of(Estimate u, Phase phase) {
        Estimate normal = u.normalized();
        return of(Binade.ofNormal(normal.hi(), Logarithm.LEAST_MANTISSA), phase).plusLowWordOf(normal);
    }

    /**
     * The logarithm of a normalized u, given that of its high word. With d = lo / hi, rounded, log(1 + d) is within
     * 1.5u · |d| of d, and the relative error of u becomes an absolute one.
     */
    Estimate plusLowWordOf(Estimate u) {
        if (!u.radius().isNone()) {
            throw new IllegalArgumentException("the argument of a logarithm may have no radius");
        }
        Real d = u.value().lo().dividedBy(u.hi());
        return estimate()
                .plusSmaller(Estimate.exact(d), Shares.ofRatio(0.51).orFirstZero())
                .widened(Radius.of(d, 1.5 * U).plus(Radius.of(d.constant(1), u.relative())));
    }

    /** Normalized. */
    Estimate estimate() {
        return phase == Phase.QUICK ? new Estimate(quick().normalized(), U, 0, quickError()) : deep();
    }

    Rounded rounded() {
        return phase == Phase.QUICK ? Rounded.within(quick(), quickError()) : deep().rounded();
    }

    /** r - r²/2 is kept in two words, and only the tail r³ · P(r) in one. */
    private DoubleWord quick() {
        DoubleWord quadratic = DoubleWord.smallProductPlus(r.times(-0.5), r, r);
        DoubleWord base = Logarithm.base(binade);
        DoubleWord head = DoubleWord.orderedSum(base.hi(), quadratic.hi());
        Real small = head.lo().plus(quadratic.lo()).plus(base.lo());
        return new DoubleWord(head.hi(), cube().mulAdd(TAIL.at(r), small));
    }

    /**
     * The tail is at most 0.343 · |r|³. In units of u it errs by 1 in the fit, 2 in r³, 1.2 in P, 2 in the last sum
     * and 1 in the rounding test. The table's low word is rounded in the table and in four sums. What else the low word
     * holds is e times the low part of ln 2, below 2^-36 of the result, and takes six such errors.
     */
    private Radius quickError() {
        return Radius.of(cube(), 0.343 * 7.2 * U)
                .plus(Radius.of(Logarithm.lowWordOfTable(binade), 5 * U))
                .plus(Radius.of(quick().hi(), 0x1p-86));
    }

    private Real cube() {
        return r.squared().times(r);
    }

    private Estimate deep() {
        Estimate ofRest = SERIES.at(Estimate.exact(r), phase.tolerance() / 4).times(r);
        return Estimate.exact(binade.exponent())
                .times(LN2)
                .plus(Estimate.entry(LOG_OF_CENTRE, Logarithm.interval(binade), 53))
                .plusSmaller(ofRest, Shares.ofRatio(0.6).orFirstZero())
                .normalized();
    }
}
