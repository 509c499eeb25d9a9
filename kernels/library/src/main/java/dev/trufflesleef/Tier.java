package dev.trufflesleef;

/** How much accuracy a function trades for speed. */
public enum Tier {
    /** The error is below 1 ULP, unless the function states another bound. */
    DEFAULT,
    /** The error is within 3.5 ULP. A function without a fast algorithm uses its default one. */
    FAST,
    /** The result is correctly rounded: the nearest number, ties to even. Its bits are the same everywhere. */
    PRECISE
}
