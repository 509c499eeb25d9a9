package dev.trufflesleef.veal.program;

/** Why a branch exists. The library's {@code PathProfile} has a constant of each name. */
public enum Path {
    SPECIAL,
    EXTENDED_CODY_WAITE,
    PAYNE_HANEK,
    LONG_DIVISION,
    REFLECTION
}
