package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;

/**
 * Exact remainders by long division, with most of a floating-point number as one digit. A digit is rounded to nearest,
 * so partial remainders are signed, smaller than the divisor, and therefore representable.
 */
public final class Remainder {
    private Remainder() {}

    /** A digit of the quotient, and what is left of the dividend. */
    private record Division(Real digit, Real rest) {}

    public static Real fmod(Real x, Real y) {
        Real rest = divide(x.abs(), y.abs()).rest;
        return rest.where(rest.below(0), rest.plus(y.abs())).flipSign(x.sign());
    }

    public static Real remainder(Real x, Real y) {
        return remquo(x, y).getFirst();
    }

    public static List<Real> remquo(Real x, Real y) {
        Real divisor = y.abs();
        Division division = divide(x.abs(), divisor);
        // The rounded quotient can fall on the wrong side of a half. An exact half has already gone to even.
        Mask isOffByOne = division.rest.abs().times(2).above(divisor);
        Bits direction = division.rest.sign();
        Real rest = division.rest.where(isOffByOne, division.rest.minus(divisor.flipSign(direction)));
        Real digit = division.digit.where(
                isOffByOne, division.digit.plus(x.constant(1).flipSign(direction)));
        Real lowBits = Nearest.to(digit.mulAdd(0.125, -0.4375)).value().mulAdd(-8, digit);
        Real quotient = lowBits.flipSign(x.sign().xor(y.sign())).plus(0);
        return List.of(rest.flipSign(x.sign()), quotient.where(rest.isNaN(), 0));
    }

    /** The last digit, which is the whole quotient modulo 8, and the signed remainder. */
    private static Division divide(Real dividend, Real divisor) {
        Real reach = divisor.times(twoTo(dividend.format().precision() - 3));
        Real shortened = dividend.patch(reach.atMost(dividend), Path.LONG_DIVISION, () -> {
            Mask isDivisible = divisor.above(0).and(dividend.below(INFINITY));
            Real mantissa = Binade.of(divisor)
                    .mantissa()
                    .times(twoTo(6 - divisor.format().precision()));
            // Each step divides by the divisor times a power of two, at least 8, so no quotient overflows.
            return dividend.repeatWhile(
                    rest -> reach.atMost(rest.abs()).and(isDivisible),
                    rest -> step(rest, mantissa.times(leadingBit(rest))).rest);
        });
        return step(shortened, divisor);
    }

    private static Division step(Real dividend, Real divisor) {
        Real digit = Nearest.to(dividend.dividedBy(divisor)).value();
        Real rest;
        if (dividend.hasFma()) {
            rest = digit.negated().mulAdd(divisor, dividend);
        } else {
            // Without FMA the product is formed on its own, and could overflow.
            Mask isHuge = dividend.abs().above(twoTo(dividend.format().maxExponent() - 3));
            Real shrink = dividend.constant(1).where(isHuge, 1 / 16.0);
            rest = digit.negated()
                    .mulAddCancelling(divisor.times(shrink), dividend.times(shrink))
                    .times(dividend.constant(1).where(isHuge, 16));
        }
        return new Division(digit, rest.where(digit.equalTo(0), dividend));
    }

    /** The power of two at or below |x|, but no less than the least normal number. */
    private static Real leadingBit(Real x) {
        Real power = x.bits().and(x.format().bitsOf(INFINITY)).asReal();
        return power.where(power.equalTo(0), x.format().minNormal());
    }
}
