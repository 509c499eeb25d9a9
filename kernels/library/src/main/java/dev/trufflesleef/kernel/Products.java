package dev.trufflesleef.kernel;

/** Spares the scalar kernels without FMA a third of their bytecode: HotSpot compiles no method above 8,000 bytes. */
public final class Products {
    private static final long UNIT = 1L << 27;

    private Products() {}

    /** a · b - product, by the same operations as the lane layer's {@code DoubleWord.product}. */
    public static double error(double a, double b, double product) {
        double aHigh = highHalf(a);
        double bHigh = highHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aLow * bLow + (aLow * bHigh + (aHigh * bLow + (aHigh * bHigh - product)));
    }

    private static double highHalf(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) + UNIT / 2 & -UNIT);
    }
}
