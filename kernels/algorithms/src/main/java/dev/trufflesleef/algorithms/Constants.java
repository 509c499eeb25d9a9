package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;

/** Constants that several algorithms use, to far more digits than a double holds. */
final class Constants {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    static final Exact PI = Fitted.constant("constants", "pi");
    static final Exact HALF_PI = PI.timesPowerOfTwo(-1);
    static final Exact TWO_OVER_PI = Fitted.constant("constants", "twoOverPi");
    static final Exact ONE_OVER_PI = TWO_OVER_PI.timesPowerOfTwo(-1);
    static final Exact LN2 = Fitted.constant("constants", "ln2");
    static final Exact LN10 = Fitted.constant("constants", "ln10");
    static final Exact LOG2_E = Fitted.constant("constants", "log2e");
    static final Exact LOG10_E = Fitted.constant("constants", "log10e");
    static final Exact LOG2_10 = Fitted.constant("constants", "log2of10");
    static final Exact LOG10_2 = Fitted.constant("constants", "log10of2");

    private Constants() {}

    static double twoTo(int power) {
        return Math.scalb(1.0, power);
    }

    /** The constant in two parts, the first so short that its product with twice any exponent is exact. */
    static DoubleWord perBinade(Real lanes, Exact constant) {
        int bits = lanes.format().choose(41, 15);
        return new DoubleWord(lanes.constant(constant.leading(bits)), lanes.constant(constant.trailing(bits)));
    }

    /** Whether x is the nearest number to x + c · x³ for any |c| up to 1/3. */
    static Mask isLinear(Real x) {
        return x.abs().below(twoTo(-(x.format().precision() + 1) / 2));
    }

    /** Below this, x³ is lost beside x. */
    static double cubeVanishes(Real lanes) {
        return twoTo(-lanes.format().precision() / 2 - 2);
    }
}
