package dev.trufflesleef.vectorize;

import dev.trufflesleef.Tier;
import dev.trufflesleef.program.Callee;
import java.util.List;

/** The functions with two results, from functions with one: a step has one value. */
public final class Pairs {
    private Pairs() {}

    static List<Term> of(Callee callee, Term argument) {
        if (callee.tier() == Tier.FAST && callee.function().name().equals("sincos")) {
            // Its bits are not those of the two functions.
            throw refusal(callee, "use sleef.fast.sin and sleef.fast.cos");
        }
        Term x = callee.isFloat() ? toFloat(argument) : argument;
        return switch (callee.function().name()) {
            case "sincos" -> List.of(like(callee, "sin", x), like(callee, "cos", x));
            case "sincospi" -> List.of(like(callee, "sinpi", x), like(callee, "cospi", x));
            case "lgamma_r" -> List.of(like(callee, "lgamma", x), signOfGamma(x));
            case "modf" -> List.of(fraction(x), x.call("trunc"));
            case "frexp" -> List.of(mantissa(x), exponent(x));
            default -> throw refusal(callee, "use sleef.remainder");
        };
    }

    private static Unvectorizable refusal(Callee callee, String remedy) {
        return new Unvectorizable("sleef." + callee.name() + " has no vector form inside a function; " + remedy);
    }

    private static Term like(Callee callee, String name, Term x) {
        Tier tier = callee.function().servingTier(callee.tier());
        Callee other = Callee.find(callee.isFloat() ? name + "f" : name, tier).orElseThrow();
        return x.terms().call(other, List.of(x));
    }

    /** The float nearest to x. */
    public static Term toFloat(Term x) {
        return x.call("fmaxf", x);
    }

    /** Gamma is negative at -0, and where the floor of a negative x is odd. */
    public static Term signOfGamma(Term x) {
        Term floor = x.call("floor");
        Term half = floor.times(0.5);
        Term isNegative = x.below(0).and(floor.below(x)).and(half.call("floor").below(half));
        Term isMinusZero = x.equalTo(0).and(x.constant(1).over(x).below(0));
        return isNegative.or(isMinusZero).choose(x.constant(-1), x.constant(1));
    }

    public static Term fraction(Term x) {
        return x.isInfinite().choose(x.constant(0), x.minus(x.call("trunc"))).call("copysign", x);
    }

    public static Term mantissa(Term x) {
        return x.call("ldexp", exponent(x).negated());
    }

    public static Term exponent(Term x) {
        Term logb = x.call("logb");
        return logb.isFinite().choose(logb.plus(1), x.constant(0));
    }
}
