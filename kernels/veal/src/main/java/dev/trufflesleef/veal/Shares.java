package dev.trufflesleef.veal;

/** How large the two terms of a sum can be, in units of the sum. These are the factors by which their errors count. */
public record Shares(double first, double second) {
    public static final Shares SAME_SIGN = new Shares(1, 1);

    /** For a second term of at most this ratio to the first. */
    public static Shares ofRatio(double ratio) {
        return new Shares(1 / (1 - ratio), ratio / (1 - ratio));
    }

    /** The same where the first term may also be zero. */
    public Shares orFirstZero() {
        return new Shares(first, Math.max(1, second));
    }
}
