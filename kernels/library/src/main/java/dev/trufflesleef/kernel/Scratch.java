package dev.trufflesleef.kernel;

/** Where a kernel that runs in passes keeps the values of one block. Kernels never nest, so a thread needs one. */
public final class Scratch {
    private static final ThreadLocal<double[]> DOUBLES = new ThreadLocal<>();
    private static final ThreadLocal<float[]> FLOATS = new ThreadLocal<>();

    private Scratch() {}

    public static double[] doubles(int leastLength) {
        if (DOUBLES.get() == null || DOUBLES.get().length < leastLength) {
            DOUBLES.set(new double[leastLength]);
        }
        return DOUBLES.get();
    }

    public static float[] floats(int leastLength) {
        if (FLOATS.get() == null || FLOATS.get().length < leastLength) {
            FLOATS.set(new float[leastLength]);
        }
        return FLOATS.get();
    }
}
