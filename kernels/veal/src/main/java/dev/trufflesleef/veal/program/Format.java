package dev.trufflesleef.veal.program;

/** An IEEE binary format. Algorithms derive their thresholds from it, so that one source serves both. */
public enum Format {
    DOUBLE(64, 53),
    FLOAT(32, 24);

    private final int width;
    private final int precision;

    Format(int width, int precision) {
        this.width = width;
        this.precision = precision;
    }

    public int width() {
        return width;
    }

    /** The bits of the significand, the hidden one included. */
    public int precision() {
        return precision;
    }

    public int fractionBits() {
        return precision - 1;
    }

    /** The exponent of the largest binade, which is also the bias. */
    public int maxExponent() {
        return (1 << (width - precision - 1)) - 1;
    }

    public double minNormal() {
        return Math.scalb(1.0, 1 - maxExponent());
    }

    public long signMask() {
        return 1L << (width - 1);
    }

    public long fractionMask() {
        return (1L << fractionBits()) - 1;
    }

    public double round(double value) {
        return this == DOUBLE ? value : (float) value;
    }

    public long bitsOf(double value) {
        return this == DOUBLE ? Double.doubleToRawLongBits(value) : Float.floatToRawIntBits((float) value);
    }

    public double valueOf(long bits) {
        return this == DOUBLE ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
    }

    public <T> T choose(T forDouble, T forFloat) {
        return this == DOUBLE ? forDouble : forFloat;
    }
}
