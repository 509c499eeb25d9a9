package dev.trufflesleef.tester;

import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** Finds with SIMD the few float results in a block that a double kernel cannot show to be correctly rounded. */
final class MidpointScreen {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int INFINITY = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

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
            IntVector result = bits(results, at);
            IntVector one = bits(inner, at);
            IntVector difference = result.lanewise(XOR, one).or(result.lanewise(XOR, bits(outer, at)));
            IntVector lesserMagnitude = result.and(Integer.MAX_VALUE).min(one.and(Integer.MAX_VALUE));
            // Two NaNs agree, whatever their bits.
            if (difference
                    .compare(NE, 0)
                    .and(lesserMagnitude.compare(LE, INFINITY))
                    .anyTrue()) {
                for (int i = Math.max(at, from); i < at + FLOATS.length(); i++) {
                    if (Float.compare(results[i], inner[i]) != 0 || Float.compare(results[i], outer[i]) != 0) {
                        return i;
                    }
                }
            }
        }
        return results.length;
    }

    private static IntVector bits(float[] floats, int at) {
        return FloatVector.fromArray(FLOATS, floats, at).reinterpretAsInts();
    }
}
