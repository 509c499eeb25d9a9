package dev.trufflesleef.veal;

import dev.trufflesleef.veal.program.Format;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A constant of any precision: significand · 2^exponent. */
public record Exact(BigInteger significand, int exponent) {
    private static final Pattern HEX_FLOAT = Pattern.compile("(-?)0x(\\p{XDigit}+)\\.?(\\p{XDigit}*)p(-?\\d+)");

    /** Reads a hex float of any length, such as {@code -0x1.8p-3}. */
    public static Exact parse(String text) {
        Matcher parts = HEX_FLOAT.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a hex float: " + text);
        }
        return new Exact(
                new BigInteger(parts.group(1) + parts.group(2) + parts.group(3), 16),
                Integer.parseInt(parts.group(4)) - 4 * parts.group(3).length());
    }

    public Exact timesPowerOfTwo(int power) {
        return new Exact(significand, exponent + power);
    }

    public Exact negated() {
        return new Exact(significand.negate(), exponent);
    }

    /** The nearest number that has only so many significant bits. */
    public Exact leading(int bits) {
        int dropped = significand.abs().bitLength() - bits;
        if (dropped <= 0) {
            return this;
        }
        return new Exact(significand.shiftRight(dropped - 1).add(BigInteger.ONE).shiftRight(1), exponent + dropped);
    }

    /** What {@link #leading} leaves out. */
    public Exact trailing(int bits) {
        Exact leading = leading(bits);
        return new Exact(significand.subtract(leading.significand.shiftLeft(leading.exponent - exponent)), exponent);
    }

    public double rounded(Format format) {
        Exact rounded = leading(format.precision());
        return Math.scalb(rounded.significand.doubleValue(), rounded.exponent);
    }

    /** The {@code count} bits of a positive number whose first has the weight 2^weight. */
    public long bitsFrom(int weight, int count) {
        BigInteger shifted = significand.shiftLeft(exponent - (weight - count + 1));
        return shifted.mod(BigInteger.ONE.shiftLeft(count)).longValue();
    }
}
