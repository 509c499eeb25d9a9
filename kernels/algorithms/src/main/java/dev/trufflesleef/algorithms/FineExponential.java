package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.algorithms.Constants.twoTo;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Table;

/**
 * The quick phase of e^t in scalar code: 2^k · 2^(j/128) · e^r, for |r| ≤ 0.00271. With a table so fine, only the term
 * r needs two words. Tables and coefficients: precise-exp-log.sollya.
 */
record FineExponential(Nearest steps, Estimate mantissa, Real t) {
    private static final int INDEX_BITS = 7;
    private static final Table POWER = Table.ofDoubles(Fitted.numbers("precise-exp-log", "finePower"));
    private static final Table SHORTFALL = Table.ofDoubles(Fitted.numbers("precise-exp-log", "fineShortfall"));
    private static final Polynomial TAIL = Fitted.forDoubles("precise-exp-log", "fineTail");

    /** The product of a part of the step that has so many bits with a count of steps is exact. */
    private static final int PART_BITS = 35;

    /** e^r - 1 - r, in units of e^r. */
    private static final double LARGEST_TAIL = 3.7e-6;

    /**
     * The tail errs in units of u by 1 in the fit, 3 in its polynomial, 3 in the square and 4 in its two sums. The
     * rest's low word is below 2^-25, and takes seven errors of 2^-78 at most.
     */
    static FineExponential of(Estimate t) {
        Nearest steps = Nearest.toProduct(t.hi(), t.hi().constant(LOG2_E.timesPowerOfTwo(INDEX_BITS)));
        Exact minusStep = LN2.timesPowerOfTwo(-INDEX_BITS).negated();
        Real count = steps.value();
        Real shortfall = SHORTFALL.at(steps.index());
        Real high = count.mulAdd(count.constant(minusStep.leading(PART_BITS)), t.hi());
        Real low = count.mulAdd(
                count.constant(minusStep.trailing(PART_BITS)),
                t.low() == 0 ? shortfall : shortfall.plus(t.value().lo()));
        Real r = high.plus(low);

        Real power = POWER.at(steps.index());
        DoubleWord head = DoubleWord.smallProductPlus(power, high, power);
        Real tail = r.squared().mulAdd(TAIL.roughlyAt(r), low);
        Estimate mantissa = new Estimate(
                new DoubleWord(head.hi(), power.mulAdd(tail, head.lo())),
                LARGEST_TAIL + 0x1p-24,
                11 * U * LARGEST_TAIL + 0x1p-75);
        return new FineExponential(steps, PreciseExponential.withErrorOf(t, mantissa, power), t.hi());
    }

    Rounded rounded() {
        Real k = Nearest.to(steps.value().mulAdd(twoTo(-INDEX_BITS), twoTo(-INDEX_BITS - 1) - 0.5))
                .value();
        return PreciseScaling.ofExponential(
                mantissa, k, value -> value.bits().plus(exponent()).asReal(), t);
    }

    /** 2^-k, where that is a normal number. */
    Real unit() {
        return t.constant(1).bits().minus(exponent()).asReal();
    }

    private Bits exponent() {
        return steps.index().shiftRight(INDEX_BITS).shiftLeft(t.format().fractionBits());
    }
}
