package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Shares;
import java.util.List;
import java.util.Locale;

/**
 * The sectors of a half turn that the precise tier reduces an angle to. Tables: precise-trig.sollya.
 *
 * <p>A rest is at most half a sector, and 0.0008 more where an extended reduction rounds its quotient.
 */
enum SectorGrid {
    /** 32 sectors, with |r| ≤ 0.0501. */
    COARSE(4, new Shares(2.05, 1.05)),
    /** 256 sectors, with |r| ≤ 0.0069. */
    FINE(7, new Shares(2.3, 1.3));

    /** Those of the count of quarter turns. */
    final int fractionBits;

    /** Those of S · cos r and C · sin r, which cancel most next to a zero. */
    final Shares ofWave;

    SectorGrid(int fractionBits, Shares ofWave) {
        this.fractionBits = fractionBits;
        this.ofWave = ofWave;
    }

    static SectorGrid of(Phase phase, Real lanes) {
        return phase.isFine(lanes) ? FINE : COARSE;
    }

    List<Exact> table(String name) {
        return Fitted.numbers("precise-trig", name().toLowerCase(Locale.ROOT) + "." + name);
    }
}
