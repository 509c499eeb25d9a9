package dev.trufflesleef.kernel;

/**
 * Hears which uncommon paths a kernel takes. A Truffle node deoptimizes in {@link #enter} for a path it has not
 * seen, which leaves that path out of its compiled code.
 */
@FunctionalInterface
public interface PathProfile {
    /** NaN, infinity, and arguments that are outside the domain or need rescaling. */
    int SPECIAL = 1;

    /** The Cody-Waite reduction for medium arguments. */
    int EXTENDED_CODY_WAITE = 2;

    /** The Payne-Hanek reduction for huge arguments. */
    int PAYNE_HANEK = 4;

    /** The loop of a remainder whose quotient has more digits than one step finds. */
    int LONG_DIVISION = 8;

    /** The reflection formula of a gamma function, for negative arguments. */
    int REFLECTION = 16;

    /** Squaring and multiplying, for an exponent that is a multiple of 1/2. */
    int POWERING = 32;

    /** The later phases of the precise tier, for a result too near a midpoint for this one. */
    int UNDECIDED = 64;

    PathProfile NONE = new PathProfile() {
        @Override
        public void enter(int paths) {}
    };

    /** Called with one path just before it runs, or by an array loop with all that it has run. */
    void enter(int paths);

    /** An entry of a table that never changes. A Truffle node tells the compiler so, and a constant index folds. */
    default double read(double[] table, int index) {
        return table[index];
    }

    /** A result that the kernel left undecided. A Truffle node keeps this call out of its compiled code. */
    default double settle(PhasedKernel kernel, int result, double x, double y) {
        return kernel.settle(result, x, y);
    }

    /**
     * Hears the claim of a scalar phase, that a result is within error · 2^scale of (high + low) · 2^scale, underflow
     * apart. The error is NaN where the result is known without an estimate.
     */
    default void estimated(int result, double high, double low, double error, double scale) {}
}
