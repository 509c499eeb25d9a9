package dev.trufflesleef.algorithms;

import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;

/**
 * The quick phase of S · cos r + C · sin r, for each {@link SectorGrid}. The slack is what r may be off by.
 * Coefficients: precise-trig.sollya.
 */
final class QuickWaves {
    private static final Polynomial SIN_TAIL = Fitted.forDoubles("precise-trig", "sinTail");
    private static final Polynomial COS_TAIL = Fitted.forDoubles("precise-trig", "cosTail");
    private static final Polynomial FINE_SIN_TAIL = Fitted.forDoubles("precise-trig", "fineSinTail");
    private static final Polynomial FINE_COS_TAIL = Fitted.forDoubles("precise-trig", "fineCosTail");

    private QuickWaves() {}

    /**
     * The parabola S + r · (C - S · r/2) is kept in two words. Next to a zero its product is just over half of S, but
     * in the sum's binade, so that it is still taken off exactly.
     *
     * <p>The tail is C · r³/6 at most, and errs in units of u by 1 in the fit, 1 in its polynomial, 2 in r³, 1 for the
     * low word of C, 4 in its two sums, 1 in the rounding test and 3 for r's low word times r²/2. The cosine's tail
     * adds 0.12u · r³. The tables lack 2^-74 of each term, and r's low word, where it is not normalized, 2^-71.5 of the
     * second.
     */
    static Rounded coarse(DoubleWord value, DoubleWord slope, DoubleWord rest, Radius slack) {
        Real r = rest.hi();
        Real minusHalf = r.times(-0.5);
        DoubleWord chord = DoubleWord.smallProductPlus(value.hi(), minusHalf, slope.hi());
        DoubleWord parabola = DoubleWord.smallProductPlus(chord.hi(), r, value.hi());
        Real chordLow = value.lo().mulAdd(minusHalf, slope.lo()).plus(chord.lo());
        Real derivative = value.hi().mulAdd(minusHalf, chord.hi());
        Real small =
                chordLow.mulAdd(r, derivative.mulAdd(rest.lo(), parabola.lo().plus(value.lo())));

        Real z = r.squared();
        Real cube = r.times(z);
        Real tail = slope.hi().mulAdd(SIN_TAIL.hornerAt(z), value.hi().times(r).times(COS_TAIL.hornerAt(z)));
        Radius error = Radius.of(cube, (13 / 6.0 + 0.12) * U)
                .plus(Radius.of(parabola.hi(), 0x1p-70))
                .plus(slack);
        return Rounded.within(new DoubleWord(parabola.hi(), cube.mulAdd(tail, small)), error);
    }

    /**
     * Only the line S + C · r is kept in two words, and its product is taken off exactly for the same reason.
     *
     * <p>In units of u, S · r²/2 errs by 1 in the fit, 1 in its polynomial, 2 in its products, 3 for the low words, 2
     * in its sum and 1 in the rounding test. C · r³/6 errs by 4 more. With their shares of 2.3 and 1.3, that is 14.6u ·
     * r² of the result. The tables and r's low word add less than 2^-70.
     */
    static Rounded fine(DoubleWord value, DoubleWord slope, DoubleWord rest, Radius slack) {
        Real r = rest.hi();
        Real z = r.squared();
        DoubleWord line = DoubleWord.smallProductPlus(slope.hi(), r, value.hi());
        Real small = slope.lo().mulAdd(r, value.lo()).plus(line.lo());
        Real sinTail = r.times(z).mulAdd(FINE_SIN_TAIL.hornerAt(z), rest.lo());
        Real lo =
                value.hi().times(z).mulAdd(FINE_COS_TAIL.hornerAt(z), slope.hi().mulAdd(sinTail, small));
        double perSquare = 14.7 * U;
        Radius error = Radius.of(line.hi(), perSquare).times(new Radius(z.plus(0x1p-70 / perSquare), 1));
        return Rounded.within(new DoubleWord(line.hi(), lo), error.plus(slack));
    }
}
