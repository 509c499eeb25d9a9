package dev.trufflesleef.veal;

import static dev.trufflesleef.veal.Radius.SLACK;

import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A double-double w = hi + lo with a bound on its distance from a true value: relative · |w| + radius. Each operation
 * derives the bound of its result. The relative part is found at build time; only a sum that may cancel makes a radius,
 * which the lanes compute. Nothing may overflow, and an underflow must be harmless.
 *
 * @param low a bound on |lo / w|
 */
public record Estimate(DoubleWord value, double low, double relative, Radius radius) {
    /** The largest relative error of one rounding. */
    public static final double U = 0x1p-53;

    /** A low word up to this is as good as normalized. */
    private static final double SMALL_LOW = 16 * U;

    public Estimate(DoubleWord value, double low, double relative) {
        this(value, low, relative, Radius.NONE);
    }

    public static Estimate exact(Real value) {
        return new Estimate(DoubleWord.of(value), 0, 0);
    }

    public static Estimate sum(Real a, Real b) {
        return new Estimate(DoubleWord.sum(a, b), U, 0);
    }

    /** A constant that is given to well over twice the precision. */
    public static Estimate constant(Real lanes, Exact constant) {
        DoubleWord value = DoubleWord.constant(lanes, constant);
        return value.lo().isConstant(0) ? exact(value.hi()) : new Estimate(value, U, U * U);
    }

    /** An entry of a table of such constants, with a low word of so many bits. */
    public static Estimate entry(List<Exact> table, Bits index, int lowBits) {
        List<Exact> lows = table.stream()
                .map(entry -> entry.trailing(Format.DOUBLE.precision()).leading(lowBits))
                .toList();
        DoubleWord value = new DoubleWord(
                Table.ofDoubles(table).at(index), Table.ofDoubles(lows).at(index));
        return new Estimate(value, U, Math.scalb(U, -lowBits));
    }

    public Real hi() {
        return value.hi();
    }

    /** The whole bound, lane by lane. */
    public Radius error() {
        return radius.plus(magnitude().times(relative));
    }

    /** With a further relative error. */
    public Estimate widened(double more) {
        return new Estimate(value, low, relative + more, radius);
    }

    public Estimate widened(Radius more) {
        return new Estimate(value, low, relative, radius.plus(more));
    }

    public Estimate normalized() {
        return low <= U ? this : new Estimate(value.normalized(), U, relative, radius);
    }

    public Estimate negated() {
        return new Estimate(value.negated(), low, relative, radius);
    }

    public Estimate flipSign(Bits sign) {
        return new Estimate(value.flipSign(sign), low, relative, radius);
    }

    /** The factor is zero or a power of two, of either sign. */
    public Estimate timesPowerOfTwo(Real factor) {
        return new Estimate(value.timesPowerOfTwo(factor), low, relative, radius.times(Radius.of(factor, 1)));
    }

    public Estimate times(Real other) {
        return times(exact(other));
    }

    public Estimate times(Exact constant) {
        return times(constant(hi(), constant));
    }

    /** The product of the high words is exact, and that of the low words is dropped. */
    public Estimate times(Estimate other) {
        boolean isTrivial = hi().isConstant(1) && other.low > 0;
        DoubleWord product = isTrivial ? other.value : DoubleWord.product(hi(), other.hi());
        LowWord rest = isTrivial
                ? new LowWord().plusProduct(value.lo(), other.hi(), low * (1 + other.low))
                : crossTerms(other, 1);
        rest.plus(product.lo(), (isTrivial ? other.low : U * (1 + other.low)) * (1 + low));
        double rounding = rest.roundingError() + low * other.low;
        return of(product.hi(), rest, relative + other.relative + rounding, radiusOfProduct(other));
    }

    /** addend + this · factor, where the addend's high word is zero or at least twice the product of the others. */
    public Estimate timesPlus(Estimate factor, Estimate addend, Shares shares) {
        DoubleWord head = DoubleWord.smallProductPlus(hi(), factor.hi(), addend.hi());
        LowWord rest = crossTerms(factor, shares.second()).plus(addend.value.lo(), shares.first() * addend.low);
        // Without FMA the head's low word also holds that of the product. Either way it has been rounded once.
        double ofHead = U * (1 + rest.bound() + (hi().hasFma() ? 0 : shares.second() * (1 + low) * (1 + factor.low)));
        rest.plus(head.lo(), ofHead);
        double inherited =
                shares.first() * addend.relative + shares.second() * (relative + factor.relative + low * factor.low);
        return of(
                head.hi(),
                rest,
                inherited + rest.roundingError() + U * ofHead,
                radiusOfProduct(factor).plus(addend.radius));
    }

    /** A sum whose cancellation is bounded by the shares. */
    public Estimate plus(Estimate other, Shares shares) {
        return sumOf(DoubleWord.sum(hi(), other.hi()), other, shares);
    }

    /** The same, cheaper, where this high word is zero or the larger one. */
    public Estimate plusSmaller(Estimate other, Shares shares) {
        return sumOf(DoubleWord.orderedSum(hi(), other.hi()), other, shares);
    }

    /** A sum that may cancel. The terms' errors and the roundings of their low words become its radius. */
    public Estimate plus(Estimate other) {
        DoubleWord sum = value.plus(other.value);
        Radius ofTerms = widened(3 * U * low)
                .error()
                .plus(other.widened(3 * U * other.low).error());
        return new Estimate(DoubleWord.sum(sum.hi(), sum.lo()), U, 2 * U * U * SLACK, ofTerms);
    }

    /**
     * The quotient's low word is rounded four times, and is divided by the divisor's high word alone, through a rounded
     * reciprocal. The divisor's radius must be small beside it, as it is wherever the quotient can be decided.
     */
    public Estimate dividedBy(Estimate other) {
        Estimate divisor = other.low > SMALL_LOW ? other.normalized() : other;
        DoubleWord quotient = value.dividedBy(divisor.value);
        double ofQuotient = (2 * U + divisor.low) * (1 + low) + low;
        double error = relative + divisor.relative + ofQuotient * (5 * U + divisor.low);
        Radius ofBoth = radius.plus(divisor.radius.times(Radius.of(quotient.hi(), 1 / (1 - ofQuotient))));
        return new Estimate(
                quotient,
                ofQuotient * SLACK,
                error * SLACK,
                ofBoth.times(Radius.of(divisor.hi().reciprocal(), 1.01)));
    }

    /** One Newton step, which is rounded twice and leaves half its square. */
    public Estimate sqrt() {
        if (!radius.isNone()) {
            throw new IllegalStateException("the root of an estimate with a radius is not supported");
        }
        Estimate square = low > SMALL_LOW ? normalized() : this;
        double step = (U + square.low / 2) * SLACK;
        return new Estimate(square.value.sqrt(), step, (relative / 2 + step * (3 * U + step)) * SLACK);
    }

    public Estimate where(Mask mask, Estimate other) {
        Radius merged = radius.isNone() && other.radius.isNone()
                ? Radius.NONE
                : new Radius(radius.in(hi()).where(mask, other.radius.in(hi())), 1);
        return either(other, value.where(mask, other.value), merged);
    }

    /** Like {@link #where}, but the replacement is computed only when some lane needs it. */
    public Estimate patch(Mask mask, Path path, Supplier<Estimate> replacement) {
        List<Estimate> recorded = new ArrayList<>();
        List<Real> parts = mask.patch(path, parts(), () -> {
            recorded.add(replacement.get());
            return recorded.getFirst().parts();
        });
        Estimate rare = recorded.getFirst();
        Radius merged = radius.isNone() && rare.radius.isNone() ? Radius.NONE : new Radius(parts.get(2), 1);
        return either(rare, new DoubleWord(parts.get(0), parts.get(1)), merged);
    }

    /** The rounding test adds the bound to the low word, which is one more rounding. */
    public Rounded rounded() {
        Estimate tested = widened(U * low);
        // The test is symmetric, so the high word needs no absolute value.
        return Rounded.within(value, radius.isNone() ? new Radius(hi(), tested.relative / (1 - low)) : tested.error());
    }

    private Radius magnitude() {
        return Radius.of(hi(), 1 / (1 - low));
    }

    private Radius radiusOfProduct(Estimate other) {
        return radius.times(other.magnitude().plus(other.radius)).plus(other.radius.times(magnitude()));
    }

    /** Each low word times the other high word, for a product that is this share of the result. */
    private LowWord crossTerms(Estimate other, double share) {
        return new LowWord()
                .plusProduct(value.lo(), other.hi(), share * low * (1 + other.low))
                .plusProduct(hi(), other.value.lo(), share * other.low * (1 + low));
    }

    private Estimate sumOf(DoubleWord head, Estimate other, Shares shares) {
        LowWord rest = new LowWord()
                .plus(value.lo(), shares.first() * low)
                .plus(other.value.lo(), shares.second() * other.low);
        rest.plus(head.lo(), U * (1 + rest.bound()));
        double inherited = shares.first() * relative + shares.second() * other.relative;
        return of(head.hi(), rest, inherited + rest.roundingError(), radius.plus(other.radius));
    }

    private static Estimate of(Real hi, LowWord rest, double relative, Radius radius) {
        return new Estimate(new DoubleWord(hi, rest.sum()), rest.bound() * SLACK, relative * SLACK, radius);
    }

    private List<Real> parts() {
        return List.of(hi(), value.lo(), radius.in(hi()));
    }

    private Estimate either(Estimate other, DoubleWord merged, Radius mergedRadius) {
        return new Estimate(merged, Math.max(low, other.low), Math.max(relative, other.relative), mergedRadius);
    }
}
