package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.LOG10_E;
import static dev.trufflesleef.algorithms.Constants.LOG2_E;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.program.Path;
import java.util.function.Function;

/** The logarithms of the precise tier, from {@link PreciseLogarithm}. */
public final class PreciseLog {
    private PreciseLog() {}

    public static Rounded log(Real x, Phase phase) {
        return ofAny(x, phase, PreciseLogarithm::rounded);
    }

    public static Rounded log2(Real x, Phase phase) {
        return ofAny(x, phase, logarithm -> logarithm.estimate().times(LOG2_E).rounded());
    }

    public static Rounded log10(Real x, Phase phase) {
        return ofAny(x, phase, logarithm -> logarithm.estimate().times(LOG10_E).rounded());
    }

    /** Where 1 + x lies in the table's first interval, x itself is the rest r, so that none of its bits are lost. */
    public static Rounded log1p(Real x, Phase phase) {
        Mask isSmall = x.abs().below(1 - Logarithm.LEAST_MANTISSA);
        Estimate u = Estimate.sum(x.constant(1), x.where(isSmall, 0));
        Binade binade = Binade.ofNormal(u.hi(), Logarithm.LEAST_MANTISSA);
        Rounded general = new PreciseLogarithm(binade, Logarithm.of(binade).r().where(isSmall, x), phase)
                .plusLowWordOf(u)
                .rounded()
                .where(x.abs().below(U / 2), x);
        return general.patch(Binade.hasNone(u.hi()), Path.SPECIAL, () -> Rounded.known(ofNoNumber(u.hi())));
    }

    private static Rounded ofAny(Real x, Phase phase, Function<PreciseLogarithm, Rounded> ending) {
        Rounded general = ending.apply(PreciseLogarithm.of(Binade.patched(x, Logarithm.LEAST_MANTISSA), phase));
        return general.patch(
                Binade.ofCommon(x, Logarithm.LEAST_MANTISSA).isAtEdge(),
                Path.SPECIAL,
                () -> general.where(Binade.hasNone(x), ofNoNumber(x)));
    }

    /** For an argument that is not positive and finite. */
    static Real ofNoNumber(Real x) {
        return x.where(x.below(0), Double.NaN).where(x.equalTo(0), -INFINITY);
    }
}
