package dev.trufflesleef.tester;

import static jdk.incubator.vector.VectorOperators.IS_NAN;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** Finds with SIMD the few float results in a block that a double kernel cannot show to be correctly rounded. */
final class MidpointScreen {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    private final float[] inner;
    private final float[] outer;

    /** The length is a multiple of any vector's. */
    MidpointScreen(int length) {
        inner = new float[length];
        outer = new float[length];
    }

    void load(double[] references) {
        for (int i = 0; i < inner.length; i++) {
            inner[i] = Screen.inner(references[i]);
        }
        for (int i = 0; i < outer.length; i++) {
            outer[i] = Screen.outer(references[i]);
        }
    }

    /** The first index from {@code from} on whose result is in doubt, or else the length. */
    int nextDoubtful(float[] results, int from) {
        for (int at = from & -FLOATS.length(); at < results.length; at += FLOATS.length()) {
            FloatVector result = FloatVector.fromArray(FLOATS, results, at);
            FloatVector one = FloatVector.fromArray(FLOATS, inner, at);
            IntVector bits = result.reinterpretAsInts();
            IntVector other = FloatVector.fromArray(FLOATS, outer, at).reinterpretAsInts();
            VectorMask<Float> isRight = bits.eq(one.reinterpretAsInts())
                    .and(bits.eq(other))
                    .cast(FLOATS)
                    .or(result.test(IS_NAN).and(one.test(IS_NAN)));
            if (!isRight.allTrue()) {
                for (int i = Math.max(at, from); i < at + FLOATS.length(); i++) {
                    if (Float.compare(results[i], inner[i]) != 0 || Float.compare(results[i], outer[i]) != 0) {
                        return i;
                    }
                }
            }
        }
        return results.length;
    }
}
