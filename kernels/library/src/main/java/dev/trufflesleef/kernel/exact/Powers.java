package dev.trufflesleef.kernel.exact;

import java.math.BigInteger;

/** Powers. No approximation would ever settle one that is a tie, so those are found in integers first. */
final class Powers {
    /** Far outside the range of doubles, whatever the digits. */
    private static final int EXPONENT_LIMIT = 1 << 20;

    private Powers() {}

    static Ball cbrt(Ball x) {
        return x.isZero()
                ? x
                : Exponentials.exp(Logarithms.log(x.abs()).over(3)).negatedIf(x.estimate() < 0);
    }

    /** For an x that is not zero. */
    static Ball pow(double x, double y, int bits) {
        if (!Double.isFinite(y) || x < 0 && y != Math.rint(y)) {
            throw new ArithmeticException("the power is not a real number");
        }
        Ball base = Ball.of(Math.abs(x), bits);
        Ball power = shortPower(base, y);
        if (power == null) {
            power = Exponentials.exp(Exponentials.saturated(Logarithms.log(base).times(Ball.of(y, bits))));
        }
        return power.negatedIf(x < 0 && y / 2 != Math.rint(y / 2));
    }

    /**
     * The power exactly, or null. It is not null for a power with at most 54 significant bits, as every tie has.
     *
     * <p>Let the base be m · 2^e with m odd. For y = n / 2^k with n odd and k ≥ 1, the power is rational only if the
     * base is a square. For a whole y and m ≥ 3, the digits are those of m^y, which never end if y is negative.
     */
    private static Ball shortPower(Ball base, double y) {
        int zeros = base.middle().getLowestSetBit();
        long odd = base.middle().longValueExact() >> zeros;
        int exponent = base.exponent() + zeros;
        double count = y;
        while (count != Math.rint(count)) {
            long root = (long) Math.sqrt((double) odd);
            if (root * root != odd || exponent % 2 != 0) {
                return null;
            }
            odd = root;
            exponent /= 2;
            count *= 2;
        }
        int scale = (int) Math.clamp(exponent * count, -EXPONENT_LIMIT, EXPONENT_LIMIT);
        if (odd == 1) {
            return Ball.of(BigInteger.ONE, base.bits()).scaled(scale);
        }
        int floorOfLog2 = Long.SIZE - 1 - Long.numberOfLeadingZeros(odd);
        return count < 0 || floorOfLog2 * count > Double.PRECISION
                ? null
                : Ball.of(BigInteger.valueOf(odd).pow((int) count), base.bits()).scaled(scale);
    }
}
