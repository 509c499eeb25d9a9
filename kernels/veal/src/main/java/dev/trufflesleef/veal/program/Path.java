package dev.trufflesleef.veal.program;

/** Why a branch exists. The library's {@code PathProfile} has a constant of each name but the first. */
public enum Path {
    /** Part of the common path, which is skipped when no lane needs it. */
    COMMON,
    SPECIAL,
    EXTENDED_CODY_WAITE,
    PAYNE_HANEK,
    LONG_DIVISION,
    REFLECTION,
    POWERING,
    UNDECIDED
}
