package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.twoTo;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Radius;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.Shares;
import dev.trufflesleef.veal.program.Path;

/** The algebraic functions of the precise tier. One Newton step gives about 100 bits, so they have a single phase. */
public final class PreciseRoots {
    /** Between this and its inverse, no low word of a square or a cube underflows. */
    private static final double MODERATE = 0x1p400;

    /** A multiple of 2 and of 3, which brings any other number in between. */
    private static final int SHIFT = 720;

    private PreciseRoots() {}

    public static Rounded rsqrt(Real x) {
        Estimate root = Estimate.exact(moderated(x)).sqrt();
        Rounded general = Estimate.exact(x.constant(1)).dividedBy(root).rounded();
        return general.patch(
                isImmoderate(x),
                Path.SPECIAL,
                () -> undone(general, x, -2).where(Binade.hasNone(x), x.sqrt().reciprocal()));
    }

    /**
     * For any guess y and d = (m - y³) / m, the root is y · (1 + d/3) to within d²/2 of itself, while |d| is below 1/2.
     * So the bound rests on nothing that is known of the guess.
     */
    public static Rounded cbrt(Real x) {
        Real a = x.abs();
        Real m = moderated(a);
        Real y = Cbrt.cbrtFast(m);
        DoubleWord cube = DoubleWord.product(y, y).times(y);
        Real d = m.minus(cube.hi()).minus(cube.lo()).dividedBy(m);
        // The cube errs by 3u², and the step by six roundings, that of the test included.
        Real relative = d.abs().mulAdd(d.abs().mulAdd(0.5, 2 * U), 1.1 * U * U);
        Rounded general =
                Rounded.within(new DoubleWord(y, y.times(1 / 3.0).times(d)), new Radius(relative.times(y), 1));
        return general.patch(
                        isImmoderate(a),
                        Path.SPECIAL,
                        () -> undone(general, a, 3).where(Binade.hasNone(a), a))
                .flipSign(x.sign());
    }

    /** A square that underflows is lost beside the other. */
    public static Rounded hypot(Real x, Real y) {
        Real a = x.abs();
        Real b = y.abs();
        Real larger = a.where(b.above(a), b);
        return length(a, b).rounded().patch(isImmoderate(larger), Path.SPECIAL, () -> {
            Real k = Binade.of(larger).exponent();
            return PreciseScaling.scaled(length(Scaling.scale(a, k.negated()), Scaling.scale(b, k.negated())), k)
                    .where(Binade.hasNone(larger), a.plus(b))
                    .where(a.equalTo(INFINITY).or(b.equalTo(INFINITY)), INFINITY);
        });
    }

    private static Estimate length(Real a, Real b) {
        return Estimate.exact(a)
                .times(a)
                .plus(Estimate.exact(b).times(b), Shares.SAME_SIGN)
                .sqrt();
    }

    private static Mask isImmoderate(Real a) {
        return a.above(1 / MODERATE).and(a.below(MODERATE)).not();
    }

    private static Real moderated(Real a) {
        return a.patch(
                isImmoderate(a),
                Path.SPECIAL,
                () -> a.times(a.constant(twoTo(SHIFT)).where(a.above(1), twoTo(-SHIFT))));
    }

    /** The root of a from that of the moderated a. */
    private static Rounded undone(Rounded root, Real a, int degree) {
        Real k = a.constant(-SHIFT / degree).where(a.above(1), SHIFT / degree);
        return root.scaled(Nearest.to(k).scaleNormal(root.value()), root.claim().estimate(), k);
    }
}
