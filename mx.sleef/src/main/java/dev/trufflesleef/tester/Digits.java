package dev.trufflesleef.tester;

/**
 * A finite true result, ±0.high low · 2^exponent in binary, cut off after {@code count} digits.
 *
 * @param sign 1 or -1
 */
record Digits(double sign, long high, long low, int exponent, int count) {
    /** Far outside every format, and far from overflowing an int. */
    static final int EXPONENT_LIMIT = 10_000;

    private static final int HALF_WORD = Integer.SIZE;
    private static final int SPARE = Long.SIZE - Double.PRECISION;

    static Digits of(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return new Digits(1, 0, 0, -EXPONENT_LIMIT, 2 * Long.SIZE);
        }
        int exponent = Math.getExponent(value) + 1;
        long high = (long) Math.scalb(Math.abs(value), Double.PRECISION - exponent) << SPARE;
        return new Digits(Math.signum(value), high, 0, exponent, 2 * Long.SIZE);
    }

    /** The true result is at least this far from a double word. All three are counted in units of 2^unit. */
    double leastDistance(int unit, double otherHigh, double otherLow) {
        double one = Math.scalb(sign, exponent - unit);
        double first = (high >>> SPARE) * 0x1p-53 * one;
        double second = ((high & (1L << SPARE) - 1) << HALF_WORD | low >>> HALF_WORD) * 0x1p-96 * one;
        double third = (low & (1L << HALF_WORD) - 1) * 0x1p-128 * one;
        // Each difference is exact, or else so large that its rounding does not matter.
        double head = first - otherHigh;
        double rest = head - otherLow;
        double distance = rest + second + (errorOfSum(head, -otherLow, rest) + third);
        return Math.abs(distance) - Math.scalb(Math.abs(one), -count);
    }

    /** The 64 digits that follow the place of 2^ulpExponent. */
    long fractionBelow(int ulpExponent) {
        int whole = Math.clamp(exponent - ulpExponent, 1, Long.SIZE - 1);
        return high << whole | low >>> Long.SIZE - whole;
    }

    /** What the rounded sum of two doubles lacks. */
    static double errorOfSum(double a, double b, double sum) {
        double fromB = sum - a;
        return a - (sum - fromB) + (b - fromB);
    }
}
