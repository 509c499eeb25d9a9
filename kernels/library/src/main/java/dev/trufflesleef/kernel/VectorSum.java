package dev.trufflesleef.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The SIMD loop of a {@link Summation}, apart so that a JVM without the Vector API never loads it. */
final class VectorSum {
    private static final int WIDTH = Species.DOUBLES.length();

    /** Added to the bits of a magnitude, it sets the sign if that is huge, infinite or NaN. */
    private static final long CARRY = Long.MIN_VALUE - Double.doubleToRawLongBits(Summation.HUGE);

    private VectorSum() {}

    /** Adds whole rows of terms to the lanes at {@code piece}, and returns how many lanes it did: a huge term stops it. */
    static int add(double[] terms, int at, int count, double[] sums, int piece) {
        int lane = 0;
        for (; lane + WIDTH <= Summation.LANES; lane += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(Species.DOUBLES, sums, piece + lane);
            DoubleVector error = DoubleVector.fromArray(Species.DOUBLES, sums, piece + lane + Summation.LANES);
            LongVector huge = LongVector.zero(Species.LONGS);
            for (int i = 0; i < count; i += Summation.LANES) {
                DoubleVector term = DoubleVector.fromArray(Species.DOUBLES, terms, at + lane + i);
                DoubleVector after = sum.add(term);
                DoubleVector added = after.sub(sum);
                error = error.add(sum.sub(after.sub(added)).add(term.sub(added)));
                sum = after;
                huge = huge.or(term.abs().reinterpretAsLongs().add(CARRY));
            }
            if (huge.reduceLanes(VectorOperators.OR) < 0) {
                break;
            }
            sum.intoArray(sums, piece + lane);
            error.intoArray(sums, piece + lane + Summation.LANES);
        }
        return lane;
    }

    /** Takes every branch of {@link #add} both ways. */
    static Runnable exercise() {
        double[] terms = new double[32 * Summation.LANES];
        double[] sums = new double[2 * Summation.LANES];
        Arrays.fill(terms, 0.1);
        terms[terms.length - 1] = Double.NaN;
        return () -> {
            for (int call = 0; call < 256; call++) {
                add(terms, 0, call * Summation.LANES % (terms.length + Summation.LANES), sums, 0);
            }
        };
    }
}
