package dev.trufflesleef.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The SIMD loop of a {@link Summation}, apart so that a JVM without the Vector API never loads it. */
final class VectorSum {
    private static final int WIDTH = Species.DOUBLES.length();

    private VectorSum() {}

    /** Adds whole rows of terms to the lanes at {@code piece}, and returns how many lanes fit in whole vectors. */
    static int add(double[] terms, int at, int count, double[] sums, int piece) {
        int lane = 0;
        for (; lane + WIDTH <= Summation.LANES; lane += WIDTH) {
            if (!addUnlessOverflowing(terms, at + lane, count, sums, piece + lane)) {
                addAny(terms, at + lane, count, sums, piece + lane);
            }
        }
        return lane;
    }

    private static boolean addUnlessOverflowing(double[] terms, int at, int count, double[] sums, int lane) {
        DoubleVector sum = DoubleVector.fromArray(Species.DOUBLES, sums, lane);
        DoubleVector error = DoubleVector.fromArray(Species.DOUBLES, sums, lane + Summation.LANES);
        DoubleVector minusOne = DoubleVector.broadcast(Species.DOUBLES, -1);
        for (int i = 0; i < count; i += Summation.LANES) {
            DoubleVector term = DoubleVector.fromArray(Species.DOUBLES, terms, at + i);
            DoubleVector after = sum.add(term);
            DoubleVector added = after.sub(sum);
            // The same differences, but computed by the multipliers, which would otherwise be idle.
            DoubleVector lostOfSum =
                    Platform.HAS_FMA ? added.fma(minusOne, after).fma(minusOne, sum) : sum.sub(after.sub(added));
            DoubleVector lostOfTerm = Platform.HAS_FMA ? added.fma(minusOne, term) : term.sub(added);
            error = error.add(lostOfSum.add(lostOfTerm));
            sum = after;
        }
        if (!error.abs().lt(Double.POSITIVE_INFINITY).allTrue()) {
            return false;
        }
        sum.intoArray(sums, lane);
        error.intoArray(sums, lane + Summation.LANES);
        return true;
    }

    /** Each term goes to one of the two sums, and the other gets a zero or is kept as it was. */
    private static void addAny(double[] terms, int at, int count, double[] sums, int lane) {
        int hugeLane = lane + Summation.HUGE_SUMS;
        DoubleVector sum = DoubleVector.fromArray(Species.DOUBLES, sums, lane);
        DoubleVector error = DoubleVector.fromArray(Species.DOUBLES, sums, lane + Summation.LANES);
        DoubleVector huge = DoubleVector.fromArray(Species.DOUBLES, sums, hugeLane);
        DoubleVector hugeError = DoubleVector.fromArray(Species.DOUBLES, sums, hugeLane + Summation.LANES);
        for (int i = 0; i < count; i += Summation.LANES) {
            DoubleVector term = DoubleVector.fromArray(Species.DOUBLES, terms, at + i);
            DoubleVector after = sum.add(term);
            DoubleVector added = after.sub(sum);
            DoubleVector lost = sum.sub(after.sub(added)).add(term.sub(added));
            VectorMask<Double> fits = lost.abs().lt(Double.POSITIVE_INFINITY);
            sum = sum.blend(after, fits);
            error = error.blend(error.add(lost), fits);

            DoubleVector scaled = term.mul(Summation.HUGE_SCALE).blend(0, fits);
            DoubleVector hugeAfter = huge.add(scaled);
            DoubleVector hugeAdded = hugeAfter.sub(huge);
            hugeError = hugeError.add(huge.sub(hugeAfter.sub(hugeAdded)).add(scaled.sub(hugeAdded)));
            huge = hugeAfter;
        }
        sum.intoArray(sums, lane);
        error.intoArray(sums, lane + Summation.LANES);
        huge.intoArray(sums, hugeLane);
        hugeError.intoArray(sums, hugeLane + Summation.LANES);
    }

    /** Takes every branch of {@link #add} both ways. */
    static Runnable exercise() {
        double[] terms = new double[32 * Summation.LANES];
        double[] sums = new double[2 * Summation.HUGE_SUMS];
        Arrays.fill(terms, 0.1);
        terms[terms.length * 3 / 4] = Double.NaN;
        return () -> {
            for (int call = 0; call < 256; call++) {
                add(terms, 0, call * Summation.LANES % (terms.length + Summation.LANES), sums, 0);
            }
        };
    }
}
