package dev.trufflesleef.bench.plan;

/** Whole programs that know nothing of the library. Each guest has a file for each, whose main takes the steps. */
public enum GuestProgram {
    N_BODY,
    DISTANCES,
    OPTIONS,
    SPECTRUM,
    SOFTMAX,
    RANDOM_WALK,
    INTEREST,
    EASING,
    COLOURS,
    SERIES,
    POLAR
}
