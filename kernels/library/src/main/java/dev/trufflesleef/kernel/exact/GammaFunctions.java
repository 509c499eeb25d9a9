package dev.trufflesleef.kernel.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** Γ and the logarithm of its magnitude. */
final class GammaFunctions {
    /** Γ(172) overflows. */
    private static final int LAST_FACTORIAL = 171;

    private GammaFunctions() {}

    static Ball tgamma(double x, int bits) {
        if (x >= 1 && x <= LAST_FACTORIAL && x == Math.rint(x)) {
            return risingProduct(Ball.of(1, bits), (int) x - 1);
        }
        return Exponentials.exp(Exponentials.saturated(lgamma(x, bits))).negatedIf(isNegative(x));
    }

    /** For a negative x, Γ(x) · Γ(1 - x) = π / sin πx. */
    static Ball lgamma(double x, int bits) {
        if (x == 1 || x == 2) {
            return Ball.of(0, bits);
        }
        if (x > 0) {
            return lgammaOfPositive(Ball.of(x, bits));
        }
        Ball sine = Angle.ofHalfTurns(x, bits).sin().abs();
        return Logarithms.log(Constant.PI.to(bits).over(sine))
                .minus(lgammaOfPositive(Ball.of(-x, bits).plus(1)));
    }

    /** Whether Γ(x) is. It has no sign at a negative integer. */
    static boolean isNegative(double x) {
        return x == 0 ? 1 / x < 0 : x < 0 && Math.floor(x) % 2 != 0;
    }

    /** Γ(x) = Γ(x + n) / (x · (x + 1) ⋯ (x + n - 1)). From bits/4 on, bits/6 of Stirling's terms give every bit. */
    private static Ball lgammaOfPositive(Ball x) {
        int steps = (int) Math.max(x.bits() / 4.0 + 1 - x.estimate(), 0);
        return stirling(x.plus(steps), x.bits() / 6).minus(Logarithms.log(risingProduct(x, steps)));
    }

    private static Ball risingProduct(Ball x, int factors) {
        Ball product = Ball.of(1, x.bits());
        for (int i = 0; i < factors; i++) {
            product = product.times(x.plus(i));
        }
        return product;
    }

    /**
     * log Γ(z) = z · (log z - 1) + log(2π / z) / 2 + Σ B(2k) / (2k · (2k - 1) · z^(2k - 1)). For z > 0, any partial
     * sum is off by less than the next term. The Bernoulli number B(2k) is ±2k · T(k) / (4^k · (4^k - 1)).
     */
    private static Ball stirling(Ball z, int terms) {
        int bits = z.bits();
        Ball sum = z.times(Logarithms.log(z).plus(-1))
                .plus(Logarithms.log(Constant.PI.to(bits).scaled(1).over(z)).scaled(-1));
        BigInteger[] tangents = tangentNumbers(terms);
        Ball power = z.inverse();
        Ball step = power.squared().negated();
        for (int k = 1; ; k++) {
            Ball divisor = Ball.of(1, bits).scaled(2 * k).plus(-1).times(2L * k - 1);
            Ball term = power.times(Ball.of(tangents[k], bits)).over(divisor).scaled(-2 * k);
            if (k == terms || term.isNegligibleBeside(sum)) {
                return sum.plusAtMost(term);
            }
            sum = sum.plus(term);
            power = power.times(step);
        }
    }

    /**
     * T(k) = 1, 2, 16, 272, …, from index 1 on: the derivative of order 2k - 1 of tan at 0. Each derivative of tan is a
     * polynomial in tan, and that of tan^j is j · (tan^(j - 1) + tan^(j + 1)).
     */
    private static BigInteger[] tangentNumbers(int count) {
        BigInteger[] tangents = new BigInteger[count + 1];
        // A derivative has only even or only odd powers, so one array holds it beside the one before.
        BigInteger[] coefficients = new BigInteger[2 * count + 2];
        Arrays.fill(coefficients, BigInteger.ZERO);
        coefficients[1] = BigInteger.ONE;
        for (int order = 1; order < 2 * count; order++) {
            BigInteger fromBelow = BigInteger.ZERO;
            for (int j = (order + 1) % 2; j <= Math.min(order + 1, 2 * count - 1 - order); j += 2) {
                BigInteger fromAbove = coefficients[j + 1].multiply(BigInteger.valueOf(j + 1));
                coefficients[j] = fromBelow.add(fromAbove);
                fromBelow = fromAbove;
            }
            if (order % 2 == 1) {
                tangents[(order + 1) / 2] = coefficients[0];
            }
        }
        return tangents;
    }
}
