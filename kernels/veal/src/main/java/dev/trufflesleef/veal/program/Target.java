package dev.trufflesleef.veal.program;

/**
 * What a program is recorded for. Only the lane layer may ask for the width, and only where no rounding is involved.
 *
 * @param vectorBits the least width of the vectors, or {@link #SCALAR}
 */
public record Target(Format format, boolean hasFma, int vectorBits) {
    public static final int SCALAR = 0;

    public boolean isVector() {
        return vectorBits != SCALAR;
    }
}
