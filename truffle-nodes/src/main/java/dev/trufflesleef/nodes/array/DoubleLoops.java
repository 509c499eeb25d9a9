package dev.trufflesleef.nodes.array;

import dev.trufflesleef.program.Operator;

/** The operators on doubles, a method each so that C2 compiles each once and on its own. */
final class DoubleLoops {
    /** The highest bit that is set in the number 1. */
    private static final int TRUTH_BIT = 61;

    private DoubleLoops() {}

    static void run(Operator operator, double[] x, double[] y, double[] z, double[] out, int length) {
        switch (operator) {
            case NEGATE -> negate(x, out, length);
            case ADD -> add(x, y, out, length);
            case SUBTRACT -> subtract(x, y, out, length);
            case MULTIPLY -> multiply(x, y, out, length);
            case DIVIDE -> divide(x, y, out, length);
            case LESS -> less(x, y, out, length);
            case AT_MOST -> atMost(x, y, out, length);
            case EQUAL -> equal(x, y, out, length);
            case UNEQUAL -> unequal(x, y, out, length);
            case SELECT -> select(x, y, z, out, length);
        }
    }

    private static void negate(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = -x[i];
        }
    }

    private static void add(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] + y[i];
        }
    }

    private static void subtract(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] - y[i];
        }
    }

    private static void multiply(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] * y[i];
        }
    }

    private static void divide(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] / y[i];
        }
    }

    private static void less(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] < y[i] ? 1 : 0;
        }
    }

    private static void atMost(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] <= y[i] ? 1 : 0;
        }
    }

    private static void equal(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] == y[i] ? 1 : 0;
        }
    }

    private static void unequal(double[] x, double[] y, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] != y[i] ? 1 : 0;
        }
    }

    /** On the bits, because a branch on the data would be mispredicted. */
    private static void select(double[] truth, double[] y, double[] z, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            long mask = -(Double.doubleToRawLongBits(truth[i]) >>> TRUTH_BIT);
            out[i] = Double.longBitsToDouble(
                    (Double.doubleToRawLongBits(y[i]) & mask) | (Double.doubleToRawLongBits(z[i]) & ~mask));
        }
    }
}
