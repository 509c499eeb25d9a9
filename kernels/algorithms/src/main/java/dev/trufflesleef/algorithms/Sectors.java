package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.HALF_PI;
import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.TWO_OVER_PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * An angle a ≥ 0 as a count of sectors and a rest of at most half a sector, up to a rounding. A sector is π/8 unless a
 * caller asks for a finer one. The count is meant modulo a turn. A lane's own size chooses its reduction. Infinity and
 * NaN leave a rest of NaN.
 */
record Sectors(Count count, DoubleWord rest) {
    private static final int QUARTERS = 2;

    /**
     * Quarter turns, rounded to so many fraction bits. Adding the shifter rounds them and leaves the sectors in the low
     * bits of the sum. With the sector as its unit, the count of a huge angle would overflow.
     */
    record Count(Real shifted, int fractionBits) {
        static Count nearest(Real quarterTurns, int fractionBits) {
            return new Count(quarterTurns.plus(shifter(quarterTurns, fractionBits)), fractionBits);
        }

        static Count ofAngle(Real a, int fractionBits) {
            return new Count(a.mulAdd(a.constant(TWO_OVER_PI), shifter(a, fractionBits)), fractionBits);
        }

        private static double shifter(Real lanes, int fractionBits) {
            return 1.5 * twoTo(lanes.format().fractionBits() - fractionBits);
        }

        Real quarterTurns() {
            return shifted.minus(shifter(shifted, fractionBits));
        }

        /** For a table of the sectors of a half turn. */
        Bits index() {
            return shifted.bits();
        }

        /** Bits whose top one is set in the second half of a turn. */
        Bits halfTurnOnTop() {
            return index().shiftLeft(shifted.format().width() - 2 - fractionBits);
        }
    }

    static Sectors of(Real a) {
        return of(a, QUARTERS);
    }

    /**
     * Cody-Waite with three parts of π/2. The first leaves an exact difference, and the second is so short that its
     * product with the count is exact. Only size leads off this path: programs often ask for multiples of π/8.
     */
    static Sectors of(Real a, int fractionBits) {
        int precision = a.format().precision();
        int countBits = countBits(a);
        Exact tail = HALF_PI.negated().trailing(precision);
        Real second = a.constant(tail.leading(precision - countBits));
        Real third = a.constant(tail.trailing(precision - countBits));

        Count count = Count.ofAngle(a, fractionBits);
        Real k = count.quarterTurns();
        Real exact = subtractFirstPart(a, k);
        Real hi = k.mulAdd(second, exact);
        Sectors common = new Sectors(count, new DoubleWord(hi, k.mulAdd(third, k.mulAdd(second, exact.minus(hi)))));
        return common.patch(isLarge(a, fractionBits), Path.EXTENDED_CODY_WAITE, () -> ofAny(a, fractionBits));
    }

    static Mask isLarge(Real a, int fractionBits) {
        return a.atLeast(1.5 * twoTo(countBits(a) - fractionBits));
    }

    private static int countBits(Real lanes) {
        return lanes.format().choose(22, 10);
    }

    /** The slower reductions, which suit every angle. */
    static Sectors ofAny(Real a) {
        return ofAny(a, QUARTERS);
    }

    private static Sectors ofAny(Real a, int fractionBits) {
        Mask isHuge = a.atLeast(twoTo(PayneHanek.leastExponent(a.format()))).and(a.below(INFINITY));
        return extendedCodyWaite(a, fractionBits)
                .patch(isHuge, Path.PAYNE_HANEK, () -> PayneHanek.reduce(a, fractionBits));
    }

    /** Without FMA it goes in halves, whose products with a count of half the precision are exact. */
    private static Real subtractFirstPart(Real a, Real k) {
        int precision = a.format().precision();
        Exact part = HALF_PI.negated().leading(precision);
        if (a.hasFma()) {
            return k.mulAdd(a.constant(part), a);
        }
        Real partly = k.mulAdd(a.constant(part.leading(precision / 2)), a);
        return k.mulAdd(a.constant(part.trailing(precision / 2)), partly);
    }

    /** Three parts of full precision, with a double-word product. */
    private static Sectors extendedCodyWaite(Real a, int fractionBits) {
        int precision = a.format().precision();
        DoubleWord firstParts = DoubleWord.constant(a, HALF_PI.negated());
        Exact thirdPart = HALF_PI.negated().trailing(precision).trailing(precision);
        Count count = Count.ofAngle(a, fractionBits);
        Real k = count.quarterTurns();
        DoubleWord second = DoubleWord.product(k, firstParts.lo());
        DoubleWord rest = DoubleWord.orderedSum(k.mulAddCancelling(firstParts.hi(), a), second.hi());
        return new Sectors(count, rest.plusSmall(k.mulAdd(a.constant(thirdPart), second.lo())));
    }

    private List<Real> parts() {
        return List.of(count.shifted, rest.hi(), rest.lo());
    }

    private Sectors patch(Mask mask, Path path, Supplier<Sectors> rare) {
        List<Real> parts = mask.patch(path, parts(), () -> rare.get().parts());
        return new Sectors(new Count(parts.get(0), count.fractionBits), new DoubleWord(parts.get(1), parts.get(2)));
    }
}
