package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.LN2;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.algorithms.Exp.NATURAL_UNIT;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;

/**
 * With |x| = b + r as in {@link Exponential}, the table gives e^b and e^-b, and so sinh b and cosh b. The addition
 * formulas then need no division. The fast tier works from t = e^|x| - 1. Coefficients: exp.sollya.
 */
public final class Hyperbolic {
    private static final Polynomial COSH_TAIL = Fitted.polynomial("exp", "cosh");
    private static final Polynomial SINH_TAIL = Fitted.polynomial("exp", "sinh");

    private Hyperbolic() {}

    /** Twice the hyperbolic functions of b, and the rest r. */
    private record Split(DoubleWord twoSinh, DoubleWord twoCosh, DoubleWord r) {
        static Split of(Real a) {
            Eighths binades = Eighths.nearestProduct(a, a.constant(LOG2_E));
            Real large = binades.scaledPower();
            Real largeLow = large.times(binades.shortfall());
            Real small = binades.negated().scaledPower();
            Real smallLow = small.times(binades.negated().shortfall());
            Real difference = large.minus(small);
            return new Split(
                    new DoubleWord(difference, large.minus(difference).minus(small))
                            .plusSmall(largeLow.minus(smallLow)),
                    DoubleWord.orderedSum(large, small).plusSmall(largeLow.plus(smallLow)),
                    binades.rest(a, LN2, a.constant(0)));
        }

        /** (value · cosh r + slope · sinh r) / 2. */
        Real half(DoubleWord value, DoubleWord slope) {
            Real whole = r.rounded();
            Real z = whole.squared();
            DoubleWord head = DoubleWord.smallProductPlus(slope.hi(), r.hi(), value.hi());
            Real linear = slope.hi().mulAdd(r.lo(), slope.lo().mulAdd(whole, value.lo()));
            Real curve = value.hi()
                    .mulAdd(COSH_TAIL.roughlyAt(z), slope.hi().times(whole).times(SINH_TAIL.roughlyAt(z)));
            return head.hi().plus(z.mulAdd(curve, linear.plus(head.lo()))).times(0.5);
        }
    }

    public static Real sinh(Real x) {
        Split split = Split.of(x.abs());
        return withExtremes(split.half(split.twoSinh, split.twoCosh), x.abs()).flipSign(x.sign());
    }

    public static Real cosh(Real x) {
        Split split = Split.of(x.abs());
        return withExtremes(split.half(split.twoCosh, split.twoSinh), x.abs());
    }

    /** (m - 1) / (m + 1), with m = e^(2|x|). */
    public static Real tanh(Real x) {
        Real a = x.abs();
        Exponential e = Exponential.of(doubled(a));
        Real power = e.binades().scaledPower();
        DoubleWord m = e.timesExcessPlus(power, power).normalized();
        return m.plusSmaller(DoubleWord.of(a.constant(-1)))
                .dividedBy(m.plusSmaller(DoubleWord.of(a.constant(1))))
                .rounded()
                .where(a.below(Constants.cubeVanishes(a)), a)
                .flipSign(x.sign());
    }

    public static Real sinhFast(Real x) {
        Real a = x.abs();
        FastExponential e = FastExponential.of(a);
        Real t = e.roughlyMinusOne();
        return t.plus(t.dividedBy(t.plus(1)))
                .times(0.5)
                .patch(
                        Exponential.isExtreme(a, NATURAL_UNIT),
                        Path.SPECIAL,
                        () -> Exponential.scaleExtreme(e.excess().mulAdd(0.5, 0.5), e.k(), a, NATURAL_UNIT))
                .flipSign(x.sign());
    }

    public static Real coshFast(Real x) {
        FastExponential e = FastExponential.of(x.abs());
        Real half = Exponential.scale(e.excess().mulAdd(0.5, 0.5), e.k(), x.abs(), NATURAL_UNIT);
        return half.plus(x.constant(0.25).dividedBy(half));
    }

    public static Real tanhFast(Real x) {
        Real t = FastExponential.of(doubled(x.abs())).roughlyMinusOne();
        return t.dividedBy(t.plus(2)).flipSign(x.sign());
    }

    /** Far out both functions are e^a / 2. Scaling comes last, so nothing overflows before the result does. */
    private static Real withExtremes(Real result, Real a) {
        return result.patch(Exponential.isExtreme(a, NATURAL_UNIT), Path.SPECIAL, () -> {
            Exponential e = Exponential.of(DoubleWord.of(a));
            return Exponential.scaleExtreme(e.mantissa().rounded().times(0.5), e.k(), a, NATURAL_UNIT);
        });
    }

    /** 2a, capped where the hyperbolic tangent has long been 1. */
    private static Real doubled(Real a) {
        Real cap = a.constant(a.format().precision());
        return a.plus(a).patch(a.plus(a).above(cap), Path.SPECIAL, () -> cap);
    }
}
