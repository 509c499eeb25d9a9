package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.HALF_PI;
import static dev.trufflesleef.algorithms.Constants.TWO_OVER_PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Format;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reduces a huge angle M · 2^E, with M an integer. Modulo 4, its product with 2/π is M · F, where F = 2^E · 2/π mod 4
 * is a window of the bits of 2/π that depends on E alone. Three machine words of F are enough: no double is nearer than
 * 2^-62 to a multiple of π/2, and no float nearer than 2^-31.
 */
final class PayneHanek {
    private static final int WINDOW_WORDS = 3;

    private PayneHanek() {}

    /** Up to 2^this, a rounded quotient by π/2 is off by less than 2^-11, and Cody-Waite is used. */
    static int leastExponent(Format format) {
        return format.choose(42, 14);
    }

    static Sectors reduce(Real a, int countFractionBits) {
        Format format = a.format();
        int fractionBits = format.fractionBits();
        Real m = a.bits()
                .and(format.fractionMask())
                .or(format.bitsOf(twoTo(fractionBits)))
                .asReal();
        List<Bits> window = window(a);

        // With its hidden bit left in, the first piece is F + 4. The rounded product is then a multiple of 4. The
        // second piece keeps its hidden bit too, at the first one's expense, so that its product has no finer place.
        Real first = DoubleWord.product(m, piece(window, 0, format).minus(hiddenBit(1, format)))
                .lo();
        DoubleWord second = DoubleWord.product(m, piece(window, 1, format));
        DoubleWord third = DoubleWord.product(m, bare(window, 2, format));
        Real fourth = m.mulAdd(bare(window, 3, format), third.lo());

        // The head is exact. Each first term of an ordered sum is a multiple of the last place of the second.
        Sectors.Count count = Sectors.Count.nearest(first.plus(second.hi()), countFractionBits);
        Real head = second.hi().minus(count.quarterTurns()).plus(first);
        DoubleWord tail = DoubleWord.orderedSum(second.lo(), third.hi()).plusSmall(fourth);
        return new Sectors(count, DoubleWord.of(head).plusSmaller(tail).times(HALF_PI));
    }

    /** The words of F, cut from the table at a bit position that the exponent gives. */
    private static List<Bits> window(Real a) {
        Format format = a.format();
        Bits position = a.bits().shiftRight(format.fractionBits()).plus(-format.maxExponent() - leastExponent(format));
        List<Bits> words = position.shiftRight(Integer.numberOfTrailingZeros(format.width()))
                .lookUp(table(format), WINDOW_WORDS + 1);
        // Two right shifts, as a single one by the whole width would not shift at all.
        return IntStream.range(0, WINDOW_WORDS)
                .mapToObj(i -> words.get(i)
                        .shiftLeft(position)
                        .or(words.get(i + 1).shiftRight(1).shiftRight(position.xor(-1))))
                .toList();
    }

    /** 2/π in machine words, from the first bit that the least huge angle needs. */
    private static List<Long> table(Format format) {
        int firstWeight = format.precision() - leastExponent(format);
        int starts = (format.maxExponent() - leastExponent(format)) / format.width() + 1;
        return IntStream.range(0, starts + WINDOW_WORDS)
                .mapToObj(i -> TWO_OVER_PI.bitsFrom(firstWeight - i * format.width(), format.width()))
                .toList();
    }

    /** A fraction field's worth of F as a number, plus the hidden bit just above it. */
    private static Real piece(List<Bits> window, int index, Format format) {
        int width = format.width();
        int word = index * format.fractionBits() / width;
        int offset = index * format.fractionBits() % width;
        Bits aligned = window.get(word).shiftLeft(offset);
        if (offset + format.fractionBits() > width && word + 1 < WINDOW_WORDS) {
            aligned = aligned.or(window.get(word + 1).shiftRight(width - offset));
        }
        return aligned.shiftRight(width - format.fractionBits())
                .or(format.bitsOf(hiddenBit(index, format)))
                .asReal();
    }

    private static Real bare(List<Bits> window, int index, Format format) {
        return piece(window, index, format).minus(hiddenBit(index, format));
    }

    private static double hiddenBit(int index, Format format) {
        return twoTo(2 - index * format.fractionBits());
    }
}
