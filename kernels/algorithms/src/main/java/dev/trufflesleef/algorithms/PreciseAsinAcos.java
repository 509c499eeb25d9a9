package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.HALF_PI;
import static dev.trufflesleef.algorithms.Constants.isLinear;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Series;
import dev.trufflesleef.veal.Shares;

/**
 * The precise forms of {@link AsinAcos}, which end in s times a series in s². Series: precise-trig.sollya and
 * precise-pieces.sollya.
 */
public final class PreciseAsinAcos {
    private static final Series PIECES = Fitted.pieces("precise-pieces", "asin", 32);

    private PreciseAsinAcos() {}

    public static Rounded asin(Real x, Phase phase) {
        // At worst π/6 = π/2 - π/3.
        return of(AsinAcos.Form.ofAsin(x), new Shares(3, 2), phase)
                .flipSign(x.sign())
                .where(isLinear(x), x);
    }

    public static Rounded acos(Real x, Phase phase) {
        // At worst π/3 = π/2 - π/6, or there is no multiple of π/2.
        return of(AsinAcos.Form.ofAcos(x), new Shares(1.5, 1), phase);
    }

    private static Rounded of(AsinAcos.Form form, Shares shares, Phase phase) {
        Real a = form.a();
        Mask isOuter = AsinAcos.Form.isOuter(a);
        Estimate outerSquare = Estimate.exact(a.mulAdd(-0.5, 0.5));
        Estimate s = Estimate.exact(a).where(isOuter, outerSquare.sqrt());
        Estimate z = Estimate.exact(a).times(a).where(isOuter, outerSquare);
        Estimate quotient = phase.isFine(a)
                ? byPieces(z, phase)
                : phase.series("precise-trig", "asin").at(z, phase.tolerance());
        Estimate arc = quotient.times(s.timesPowerOfTwo(form.m()));
        return Estimate.constant(a, HALF_PI)
                .timesPowerOfTwo(form.n())
                .plusSmaller(arc, shares)
                .rounded();
    }

    /** asin(s) / s from the exact z = s², in pieces so narrow that only their linear term needs two words. */
    private static Estimate byPieces(Estimate z, Phase phase) {
        Piece piece = Piece.around(z.hi());
        DoubleWord distance = DoubleWord.orderedSum(piece.distance(), z.value().lo());
        return PIECES.at(new Estimate(distance, U, 0), piece.index(), phase.tolerance());
    }
}
