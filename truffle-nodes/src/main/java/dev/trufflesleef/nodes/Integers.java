package dev.trufflesleef.nodes;

/** Converts a guest's integer argument. */
public final class Integers {
    private static final double BIAS = 0x1.8p52;
    private static final long BIAS_BITS = Double.doubleToRawLongBits(BIAS);

    private Integers() {}

    /**
     * The same as a cast. With AVX-512, Graal's instruction for the cast waits for whatever its register held before,
     * which can chain the calls of a loop one to the next and triple their time.
     */
    public static double toDouble(int value) {
        return Double.longBitsToDouble(BIAS_BITS + value) - BIAS;
    }
}
