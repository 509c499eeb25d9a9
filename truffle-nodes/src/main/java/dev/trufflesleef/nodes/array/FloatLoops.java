package dev.trufflesleef.nodes.array;

import dev.trufflesleef.program.Operator;

/** The operators on floats, a method each so that C2 compiles each once and on its own. */
final class FloatLoops {
    /** The highest bit that is set in the number 1. */
    private static final int TRUTH_BIT = 29;

    private FloatLoops() {}

    static void run(Operator operator, float[] x, float[] y, float[] z, float[] out, int length) {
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

    private static void negate(float[] x, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = -x[i];
        }
    }

    private static void add(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] + y[i];
        }
    }

    private static void subtract(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] - y[i];
        }
    }

    private static void multiply(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] * y[i];
        }
    }

    private static void divide(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] / y[i];
        }
    }

    private static void less(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] < y[i] ? 1 : 0;
        }
    }

    private static void atMost(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] <= y[i] ? 1 : 0;
        }
    }

    private static void equal(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] == y[i] ? 1 : 0;
        }
    }

    private static void unequal(float[] x, float[] y, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = x[i] != y[i] ? 1 : 0;
        }
    }

    /** On the bits, because a branch on the data would be mispredicted. */
    private static void select(float[] truth, float[] y, float[] z, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            int mask = -(Float.floatToRawIntBits(truth[i]) >>> TRUTH_BIT);
            out[i] = Float.intBitsToFloat(
                    (Float.floatToRawIntBits(y[i]) & mask) | (Float.floatToRawIntBits(z[i]) & ~mask));
        }
    }
}
