package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;

import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/** Functions that take a number apart into mantissa and exponent, or put it together. */
public final class Exponents {
    private Exponents() {}

    public static Real logb(Real x) {
        Real a = x.abs();
        return Binade.of(a).exponent().where(Binade.hasNone(a), a).where(a.equalTo(0), -INFINITY);
    }

    public static Real ilogb(Real x) {
        Real a = x.abs();
        return Binade.of(a)
                .exponent()
                .where(Binade.hasNone(a), Integer.MAX_VALUE)
                .where(a.equalTo(0), Integer.MIN_VALUE);
    }

    public static List<Real> frexp(Real x) {
        Binade binade = Binade.of(x.abs());
        Mask isSpecial = Binade.hasNone(x.abs());
        return List.of(
                binade.mantissa().times(0.5).flipSign(x.sign()).where(isSpecial, x),
                binade.exponent().plus(1).where(isSpecial, 0));
    }

    /** One multiplication while 2^n is a normal number. Beyond that, scaling the mantissa rounds only once. */
    public static Real ldexp(Real x, Real n) {
        Mask isFar = n.abs().below(x.format().maxExponent() - 1).not();
        return x.times(Nearest.to(n).powerOfTwo()).patch(isFar, Path.SPECIAL, () -> {
            Binade binade = Binade.of(x.abs());
            return Scaling.scale(binade.mantissa(), binade.exponent().plus(n))
                    .flipSign(x.sign())
                    .where(Binade.hasNone(x.abs()), x)
                    .where(n.isNaN(), n);
        });
    }
}
