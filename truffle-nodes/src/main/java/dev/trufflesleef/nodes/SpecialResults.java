package dev.trufflesleef.nodes;

import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PathProfile;

/** What a kernel of one argument returns for the zeros, the infinities and NaN. */
final class SpecialResults {
    private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final double atPositiveZero;
    private final double atNegativeZero;
    private final double atPositiveInfinity;
    private final double atNegativeInfinity;
    private final double atNaN;

    SpecialResults(Kernel kernel) {
        atPositiveZero = kernel.apply(0.0, 0, 0, PathProfile.NONE);
        atNegativeZero = kernel.apply(-0.0, 0, 0, PathProfile.NONE);
        atPositiveInfinity = kernel.apply(Double.POSITIVE_INFINITY, 0, 0, PathProfile.NONE);
        atNegativeInfinity = kernel.apply(Double.NEGATIVE_INFINITY, 0, 0, PathProfile.NONE);
        atNaN = kernel.apply(Double.NaN, 0, 0, PathProfile.NONE);
    }

    /** One comparison of integers, as the kernel keeps the floating-point units busy. Zero wraps around to the top. */
    static boolean covers(double x) {
        return Long.compareUnsigned((Double.doubleToRawLongBits(x) << 1) - 1, (INFINITY_BITS << 1) - 1) >= 0;
    }

    double of(double x) {
        if (x == 0) {
            return Double.doubleToRawLongBits(x) == 0 ? atPositiveZero : atNegativeZero;
        }
        if (Double.isNaN(x)) {
            return atNaN;
        }
        return x > 0 ? atPositiveInfinity : atNegativeInfinity;
    }
}
