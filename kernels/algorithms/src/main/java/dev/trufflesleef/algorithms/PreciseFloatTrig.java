package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.ONE_OVER_PI;
import static dev.trufflesleef.algorithms.Constants.TWO_OVER_PI;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first phase of the precise sine, cosine and tangent of a float, in double lanes. The angle is counted in half or
 * quarter turns, so that its rest is a plain difference. Coefficients: precise-floats.sollya.
 */
public final class PreciseFloatTrig {
    private static final Polynomial SIN = Fitted.forDoubles("precise-floats", "sinOfHalfTurns");
    private static final Polynomial QUARTER_SIN = Fitted.forDoubles("precise-floats", "sinOfQuarterTurns");
    private static final Polynomial QUARTER_COS = Fitted.forDoubles("precise-floats", "cosOfQuarterTurns");

    /**
     * The fits err by 2^-42.8 together, and the roundings by less than 2^-48. A rest is off by 2^-78 at most, and is
     * never below 2^-31 unless it is the whole angle.
     */
    private static final double BOUND = 0x1p-42;

    /** The product of a float and a number of so many bits is exact. */
    private static final int PART_BITS = 29;

    private static final int BINADES_PER_WINDOW = 8;

    private PreciseFloatTrig() {}

    /** a · perRadian - offset as a count and a rest of at most 1/2. The count is meant modulo 2. */
    private record Turns(Nearest count, Real rest) {
        static Turns of(Real a, Exact perRadian, double offset) {
            Real factor = a.constant(perRadian);
            Nearest count = offset == 0 ? Nearest.toProduct(a, factor) : Nearest.to(a.mulAdd(factor, -offset));
            Real rest =
                    offset == 0 ? count.negatedValue() : count.negatedValue().minus(offset);
            Exact remaining = perRadian;
            for (int bits : a.hasFma() ? List.of(53, 53) : List.of(PART_BITS, PART_BITS, 53)) {
                rest = a.mulAdd(a.constant(remaining.leading(bits)), rest);
                remaining = remaining.trailing(bits);
            }
            List<Real> parts = a.atLeast(0x1p20)
                    .patch(Path.PAYNE_HANEK, List.of(count.shifted(), rest), () -> ofHuge(a, perRadian, offset));
            return new Turns(new Nearest(parts.getFirst()), parts.getLast());
        }

        /** Payne-Hanek: the bits of the factor whose product with a is even are left out. Three parts of it remain. */
        private static List<Real> ofHuge(Real a, Exact perRadian, double offset) {
            int fractionBits = a.format().fractionBits();
            Bits window = a.bits()
                    .plus(1L << fractionBits)
                    .shiftRight(fractionBits + Integer.numberOfTrailingZeros(BINADES_PER_WINDOW));
            Real first = a.times(part(perRadian, 0, PART_BITS).at(window));
            Real head = offset == 0 ? first : first.minus(offset);
            Real second = part(perRadian, PART_BITS, PART_BITS).at(window);
            Real third = part(perRadian, 2 * PART_BITS, 53).at(window);
            Nearest count = Nearest.to(a.mulAdd(second, head));
            return List.of(count.shifted(), a.mulAdd(third, a.mulAdd(second, head.minus(count.value()))));
        }

        private static Table part(Exact factor, int skipped, int bits) {
            return Table.ofDoubles(IntStream.range(0, (Format.FLOAT.maxExponent() + 1) / BINADES_PER_WINDOW)
                    .map(window -> Format.FLOAT.fractionBits() - BINADES_PER_WINDOW * window - skipped)
                    .mapToObj(weight -> new Exact(BigInteger.valueOf(factor.bitsFrom(weight, bits)), weight - bits + 1))
                    .toList());
        }
    }

    public static Rounded sin(Real x) {
        Turns angle = Turns.of(x.abs(), ONE_OVER_PI, 0);
        return sinOfRest(angle).flipSign(angle.count.bitAsSign(0).xor(x.sign()));
    }

    /** cos a = sin(a + π/2). */
    public static Rounded cos(Real x) {
        Turns angle = Turns.of(x.abs(), ONE_OVER_PI, -0.5);
        return sinOfRest(angle).flipSign(angle.count.bitAsSign(0));
    }

    public static List<Rounded> sincos(Real x) {
        return List.of(sin(x), cos(x));
    }

    public static Rounded tan(Real x) {
        Turns angle = Turns.of(x.abs(), TWO_OVER_PI, 0);
        Real z = angle.rest.squared();
        Real sine = QUARTER_SIN.roughlyAt(z).times(angle.rest);
        Real cosine = QUARTER_COS.roughlyAt(z);
        Mask swaps = angle.count.isOdd();
        return Rounded.toNormalFloat(sine.where(swaps, cosine).dividedBy(cosine.where(swaps, sine)), BOUND)
                .flipSign(angle.count.bitAsSign(0).xor(x.sign()));
    }

    private static Rounded sinOfRest(Turns angle) {
        return Rounded.toNormalFloat(SIN.roughlyAt(angle.rest.squared()).times(angle.rest), BOUND);
    }
}
