package dev.trufflesleef.tester;

import java.util.List;

/**
 * What a subject gives for one input.
 *
 * @param claims those of a phase of the precise tier, about its unrounded results
 * @param isUndecided whether that phase passed the input on
 */
record Answer(double[] results, List<Claim> claims, boolean isUndecided) {
    /** Of the last phase, which leaves special cases to the others. */
    static final Answer REFUSAL = new Answer(new double[] {Double.NaN, Double.NaN});

    Answer(double[] results) {
        this(results, List.of(), false);
    }
}
