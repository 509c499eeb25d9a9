package dev.trufflesleef.nodes.array;

import dev.trufflesleef.kernel.Scratch;
import dev.trufflesleef.kernel.Summation;
import dev.trufflesleef.operands.Destination;
import java.util.Arrays;

/** Stands in for the output of a call, and folds the results into one number. Threads may fold different pieces. */
public abstract class Reduction implements Destination {
    private Reduction() {}

    /** The number, once all results are in. */
    public abstract double result();

    abstract void fold(int from, double[] block, int count);

    @Override
    public final void write(int from, Object block, int count) {
        if (block instanceof float[] floats) {
            double[] doubles = Scratch.doubles(count);
            for (int i = 0; i < count; i++) {
                doubles[i] = floats[i];
            }
            fold(from, doubles, count);
        } else {
            fold(from, (double[]) block, count);
        }
    }

    public static Reduction sum(int length) {
        Summation sum = new Summation(length);
        return new Reduction() {
            @Override
            void fold(int from, double[] block, int count) {
                sum.add(from, block, 0, count);
            }

            @Override
            public double result() {
                return sum.total();
            }
        };
    }

    /** NaN wins, and -0 is below 0, so the order does not matter. */
    public static Reduction extreme(int length, boolean isMaximum) {
        int pieceLength = Summation.pieceLength(length);
        double[] pieces = new double[Math.ceilDiv(length, pieceLength)];
        double sign = isMaximum ? -1 : 1;
        Arrays.fill(pieces, Double.POSITIVE_INFINITY);
        return new Reduction() {
            @Override
            void fold(int from, double[] block, int count) {
                pieces[from / pieceLength] = least(pieces[from / pieceLength], block, count, sign);
            }

            @Override
            public double result() {
                return sign * least(Double.POSITIVE_INFINITY, pieces, pieces.length, 1);
            }
        };
    }

    private static double least(double soFar, double[] values, int count, double sign) {
        double least = soFar;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, sign * values[i]);
        }
        return least;
    }
}
