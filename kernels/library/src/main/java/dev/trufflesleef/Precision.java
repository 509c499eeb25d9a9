package dev.trufflesleef;

/** The floating-point type that a function computes in. */
public enum Precision {
    /** IEEE binary64. */
    DOUBLE,
    /** IEEE binary32. */
    FLOAT
}
