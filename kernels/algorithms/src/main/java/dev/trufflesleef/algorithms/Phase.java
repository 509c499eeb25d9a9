package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Series;
import java.util.Locale;

/** The vector phases of the precise tier. Most algorithms are the same in both, but for the series that they read. */
public enum Phase {
    /** Good to about 2^-65, which leaves one result in a few thousand undecided. */
    QUICK(0x1p-65),
    /** Good to about 2^-100. */
    DEEP(0x1p-100);

    private final double tolerance;

    Phase(double tolerance) {
        this.tolerance = tolerance;
    }

    /** For the relative error of a series. */
    double tolerance() {
        return tolerance;
    }

    /** Whether the phase may take what suits scalar code alone: tables of a hundred entries, and many branches. */
    boolean isFine(Real lanes) {
        return this == QUICK && lanes.isFreeOfVectors();
    }

    /** The series of a name that was fitted for this phase. */
    Series series(String script, String name) {
        return Fitted.series(script, name + "." + name().toLowerCase(Locale.ROOT));
    }
}
