package dev.trufflesleef.veal;

import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Op;
import dev.trufflesleef.veal.program.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * The unevaluated sum hi + lo: a double-double, or a pair of floats. Results are not renormalized, so lo may exceed
 * an ULP of hi. That costs a sum or a product nothing, but a divisor or a radicand must be {@link #normalized}.
 */
public record DoubleWord(Real hi, Real lo) {

    public static DoubleWord of(Real value) {
        return new DoubleWord(value, value.constant(0));
    }

    /** A constant in the same lanes as {@code lanes}. */
    public static DoubleWord constant(Real lanes, Exact constant) {
        return new DoubleWord(
                lanes.constant(constant),
                lanes.constant(constant.trailing(lanes.format().precision())));
    }

    /** a + b, exactly (Knuth). */
    public static DoubleWord sum(Real a, Real b) {
        Real sum = a.plus(b);
        Real partOfB = sum.minus(a);
        return new DoubleWord(sum, a.minus(sum.minus(partOfB)).plus(b.minus(partOfB)));
    }

    /** a + b, exactly if |a| ≥ |b| or a is a multiple of the last place of b (Dekker). */
    public static DoubleWord orderedSum(Real a, Real b) {
        Real sum = a.plus(b);
        return new DoubleWord(sum, a.minus(sum).plus(b));
    }

    /** a · b, exactly unless it overflows or its low part underflows. */
    public static DoubleWord product(Real a, Real b) {
        Real product = a.times(b);
        if (a.hasFma()) {
            return new DoubleWord(product, a.mulAdd(b, product.negated()));
        }
        if (!a.recorder.target().isVector()
                && a.format() == Format.DOUBLE
                && !product.value.op().isConstant()) {
            return new DoubleWord(product, a.apply(Op.PRODUCT_ERROR, a.value, b.value, product.value));
        }
        DoubleWord x = halves(a);
        DoubleWord y = halves(b);
        Real error = x.hi.times(y.hi).minus(product);
        return new DoubleWord(product, x.lo.mulAdd(y.lo, x.lo.mulAdd(y.hi, x.hi.mulAdd(y.lo, error))));
    }

    /** a · b + c to twice the precision, where c is zero or about twice the product at least. */
    public static DoubleWord smallProductPlus(Real a, Real b, Real c) {
        if (!a.hasFma()) {
            return of(c).plusSmaller(product(a, b));
        }
        Real sum = a.mulAdd(b, c);
        return new DoubleWord(sum, a.mulAdd(b, c.minus(sum)));
    }

    /** Two parts whose products are exact. Rounding the bit pattern cannot overflow early, as a multiply would. */
    private static DoubleWord halves(Real a) {
        long unit = 1L << (a.format().precision() + 1) / 2;
        Real hi = a.bits().plus(unit / 2).and(-unit).asReal();
        return new DoubleWord(hi, a.minus(hi));
    }

    public Real rounded() {
        return hi.plus(lo);
    }

    public DoubleWord normalized() {
        return orderedSum(hi, lo);
    }

    public DoubleWord negated() {
        return new DoubleWord(hi.negated(), lo.negated());
    }

    public DoubleWord flipSign(Bits sign) {
        return new DoubleWord(hi.flipSign(sign), lo.flipSign(sign));
    }

    public DoubleWord where(Mask mask, DoubleWord replacement) {
        return new DoubleWord(hi.where(mask, replacement.hi), lo.where(mask, replacement.lo));
    }

    /** Adds a term that is small enough for its rounding not to matter. */
    public DoubleWord plusSmall(Real term) {
        return new DoubleWord(hi, hasNoLowPart() ? term : lo.plus(term));
    }

    public DoubleWord plus(Real other) {
        return sum(hi, other).plusLowPartOf(this);
    }

    public DoubleWord plus(DoubleWord other) {
        return plus(other.hi).plusLowPartOf(other);
    }

    /** A cheaper sum, for high parts that suit {@link #orderedSum}. */
    public DoubleWord plusSmaller(DoubleWord other) {
        return orderedSum(hi, other.hi).plusLowPartOf(this).plusLowPartOf(other);
    }

    public DoubleWord times(Real other) {
        DoubleWord product = product(hi, other);
        return hasNoLowPart() ? product : new DoubleWord(product.hi, lo.mulAdd(other, product.lo));
    }

    /** The product but for lo · other.lo, so at most one factor may be far from normalized. */
    public DoubleWord times(DoubleWord other) {
        DoubleWord product = times(other.hi);
        return other.hasNoLowPart() ? product : new DoubleWord(product.hi, hi.mulAdd(other.lo, product.lo));
    }

    public DoubleWord times(Exact constant) {
        return times(constant(hi, constant));
    }

    /** The product with a constant, as one number. */
    public Real roundedTimes(Exact factor) {
        if (!hi.hasFma()) {
            return times(factor).rounded();
        }
        DoubleWord parts = constant(hi, factor);
        return hi.mulAdd(parts.hi, lo.mulAdd(parts.hi, hi.times(parts.lo)));
    }

    public DoubleWord squared() {
        DoubleWord square = product(hi, hi);
        return hasNoLowPart() ? square : new DoubleWord(square.hi, lo.mulAdd(hi.plus(hi), square.lo));
    }

    /** Like {@link #where}, but the replacement is computed only when some lane needs it. */
    public DoubleWord patch(Mask mask, Path path, Supplier<DoubleWord> replacement) {
        List<Real> parts = mask.patch(path, List.of(hi, lo), () -> {
            DoubleWord rare = replacement.get();
            return List.of(rare.hi, rare.lo);
        });
        return new DoubleWord(parts.getFirst(), parts.getLast());
    }

    public DoubleWord timesPowerOfTwo(Real power) {
        return new DoubleWord(hi.times(power), lo.times(power));
    }

    /** One division and one Newton step. The divisor's reciprocal must be a normal number. */
    public DoubleWord dividedBy(DoubleWord divisor) {
        Real inverse = divisor.hi.reciprocal();
        Real quotient = hi.times(inverse);
        Real remainder = quotient.negated().mulAddCancelling(divisor.hi, hi);
        Real lowTerms = divisor.hasNoLowPart() ? lo : quotient.negated().mulAdd(divisor.lo, lo);
        return new DoubleWord(quotient, remainder.plus(lowTerms).times(inverse));
    }

    public DoubleWord sqrt() {
        Real root = hi.sqrt();
        Real remainder = root.negated().mulAddCancelling(root, hi);
        // The tiny addend keeps the root of zero from becoming 0 / 0.
        Real slope = root.mulAdd(2, hi.format().minNormal());
        return new DoubleWord(root, (hasNoLowPart() ? remainder : remainder.plus(lo)).dividedBy(slope));
    }

    private DoubleWord plusLowPartOf(DoubleWord other) {
        return other.hasNoLowPart() ? this : plusSmall(other.lo);
    }

    private boolean hasNoLowPart() {
        return lo.isConstant(0);
    }
}
