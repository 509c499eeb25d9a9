package dev.trufflesleef.veal;

/**
 * The integer nearest to a number below a quarter of 2^precision, ties to even. Adding 1.5 · 2^(precision - 1) rounds
 * it and leaves it, in two's complement, in the low bits of the sum.
 */
public record Nearest(Real shifted) {

    public static Nearest to(Real x) {
        return new Nearest(x.plus(shifter(x)));
    }

    public static Nearest toProduct(Real x, Real factor) {
        return new Nearest(x.mulAdd(factor, shifter(x)));
    }

    private static double shifter(Real lanes) {
        return Math.scalb(1.5, lanes.format().fractionBits());
    }

    public Real value() {
        return shifted.minus(shifter(shifted));
    }

    public Real negatedValue() {
        return shifted.subtractedFrom(shifter(shifted));
    }

    public Nearest plus(int addend) {
        return new Nearest(shifted.plus(addend));
    }

    /** The integer in the low bits, for {@link Table#at}. */
    public Bits index() {
        return shifted.bits();
    }

    public Mask isOdd() {
        return shifted.bits().hasBit(0);
    }

    /** The bit of weight 2^position, as a sign bit. */
    public Bits bitAsSign(int position) {
        Bits moved = shifted.bits().shiftLeft(shifted.format().width() - 1 - position);
        return position == 0 ? moved : moved.and(shifted.format().signMask());
    }

    /** x · 2^this, where both x and the result are normal numbers. */
    public Real scaleNormal(Real x) {
        return x.bits().plus(asExponent()).asReal();
    }

    /** 2^this, where that is a normal number. */
    public Real powerOfTwo() {
        return asExponent().plus(shifted.format().bitsOf(1)).asReal();
    }

    private Bits asExponent() {
        return shifted.bits().shiftLeft(shifted.format().fractionBits());
    }
}
