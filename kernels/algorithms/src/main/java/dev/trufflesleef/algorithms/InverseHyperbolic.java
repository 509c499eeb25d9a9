package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import java.util.function.Function;

/** Each is the logarithm of a double word, which keeps the digits that an argument near 1 would lose. */
public final class InverseHyperbolic {
    private InverseHyperbolic() {}

    public static Real asinh(Real x) {
        Real a = x.abs();
        DoubleWord root = DoubleWord.product(a, a).plus(a.constant(1)).sqrt();
        return logOfSum(a, root.plusSmaller(DoubleWord.of(a)))
                .where(a.below(Constants.cubeVanishes(a)), a)
                .flipSign(x.sign());
    }

    public static Real acosh(Real x) {
        DoubleWord root = DoubleWord.product(x, x)
                .plusSmaller(DoubleWord.of(x.constant(-1)))
                .normalized()
                .sqrt();
        return logOfSum(x, DoubleWord.of(x).plusSmaller(root)).where(x.below(1), Double.NaN);
    }

    public static Real atanh(Real x) {
        Real a = x.abs();
        Real one = a.constant(1);
        DoubleWord ratio = DoubleWord.orderedSum(one, a).dividedBy(DoubleWord.orderedSum(one, a.negated()));
        return Log.logOf(ratio, Function.identity())
                .times(0.5)
                .where(a.below(Constants.cubeVanishes(a)), a)
                .flipSign(x.sign());
    }

    /** log(a + √(a² ± 1)), given that sum. For a large a the sum is 2a, and its square may have overflowed. */
    private static Real logOfSum(Real a, DoubleWord sum) {
        Mask isLarge = a.above(1 / Constants.cubeVanishes(a));
        return Log.logOf(
                sum.where(isLarge, DoubleWord.of(a)),
                binade -> new Binade(
                        binade.mantissa(),
                        binade.exponent().where(isLarge, binade.exponent().plus(1))));
    }
}
