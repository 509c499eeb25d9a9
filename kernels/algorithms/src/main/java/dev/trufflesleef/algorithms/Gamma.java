package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.INFINITY;
import static dev.trufflesleef.algorithms.Constants.ONE_OVER_PI;
import static dev.trufflesleef.algorithms.Constants.twoTo;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Mask;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.program.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * From 8.5 on, log Γ(a) is Stirling's series. Below, a = n + t with |t| ≤ 1/2, and the recurrence leads to
 * log Γ(2 + t) = t · P(t), a form that stays accurate at the zeros 1 and 2. Negative arguments are reflected by
 * Γ(-a) · Γ(a) = -π / (a · sin πa), which {@link LgammaZeros} mends where its logarithm cancels.
 * Coefficients: gamma.sollya.
 */
public final class Gamma {
    private static final Polynomial NEAR_TWO = Fitted.polynomial("gamma", "lgamma");
    private static final Polynomial STIRLING_TAIL = Fitted.polynomial("gamma", "stirling");
    private static final Exact STIRLING_OFFSET = Fitted.constant("gamma", "stirlingOffset");
    private static final int LAST_STEP = 8;

    private Gamma() {}

    /** Γ(a) as Γ(2 + t) times the product, or over it where {@code divides}. Not for a large a. */
    private record Recurrence(DoubleWord logNearTwo, DoubleWord product, Mask divides) {
        static Recurrence of(Real a) {
            Real n = Nearest.to(a).value();
            Mask isSmall = isLarge(a).not();
            List<Real> parts = isSmall.patch(Path.COMMON, List.of(a, a, a, a), () -> {
                DoubleWord log =
                        NEAR_TWO.wideAt(DoubleWord.of(a.minus(n)), 3, 0.5).times(a.minus(n));
                DoubleWord product = product(a, n);
                return List.of(log.hi(), log.lo(), product.hi(), product.lo());
            });
            return new Recurrence(
                    new DoubleWord(parts.get(0), parts.get(1)), new DoubleWord(parts.get(2), parts.get(3)), n.below(2));
        }

        private static DoubleWord product(Real a, Real n) {
            // The factors are a and a + 1 for n = 0, a for n = 1, and from a - 1 down to 2 + t for n > 2.
            Real first = a.constant(1).where(n.below(2), a).where(n.above(2), a.minus(1));
            DoubleWord product = DoubleWord.of(first);
            for (int j = 2; j <= LAST_STEP - 2; j++) {
                product = product.times(a.constant(1).where(n.above(j + 1), a.minus(j)));
            }
            return product.where(n.equalTo(0), DoubleWord.of(a).plusSmaller(DoubleWord.product(a, a)));
        }
    }

    public static Real tgamma(Real x) {
        // At the cap Γ(a) has overflowed, and Γ(-a) underflowed.
        Real a = x.abs().cappedAt(x.format().choose(200, 50));
        Recurrence small = Recurrence.of(a);
        // The other lanes hold 1, so that they do not lead the logarithm onto its rare path.
        DoubleWord logarithm = small.logNearTwo.where(
                isLarge(a),
                forLarge(a, () -> stirling(a, WideLog.of(a.constant(1).where(isLarge(a), a)))));
        Exponential e = Exponential.of(logarithm.normalized());
        DoubleWord one = DoubleWord.of(a.constant(1));
        DoubleWord numerator = e.mantissa().times(small.product.where(small.divides.or(isLarge(a)), one));
        DoubleWord mantissa = numerator.dividedBy(one.where(small.divides, small.product));

        Real k = e.k().value();
        return Scaling.scale(mantissa.rounded(), k)
                .patch(x.below(0), Path.REFLECTION, () -> {
                    DoubleWord sine = SinCosPi.wideSinpi(x.abs());
                    DoubleWord divisor = mantissa.normalized().times(reflector(a, sine));
                    Real reflected =
                            DoubleWord.of(a.constant(-1)).dividedBy(divisor).rounded();
                    return Scaling.scale(reflected, k.negated()).where(sine.hi().equalTo(0), Double.NaN);
                })
                .where(a.below(tiny(a)), x.reciprocal());
    }

    public static Real lgamma(Real x) {
        return lgammaWithSign(x).getFirst();
    }

    public static List<Real> lgammaWithSign(Real x) {
        Real a = x.abs();
        Recurrence small = Recurrence.of(a);
        DoubleWord log = log(small.product.where(isLarge(a), DoubleWord.of(a)));
        DoubleWord logGamma = small.logNearTwo
                .plus(log.where(small.divides, log.negated()))
                .where(isLarge(a), forLarge(a, () -> stirling(a, log)));

        Real one = a.constant(1);
        List<Real> positive = List.of(
                logGamma.rounded(),
                one.flipSign(x.sign()).where(Binade.hasNone(a).and(a.equalTo(0).not()), one));
        List<Real> both = x.below(-tiny(a)).patch(Path.REFLECTION, positive, () -> {
            DoubleWord sine = SinCosPi.wideSinpi(a);
            DoubleWord magnitude = reflector(a, sine.flipSign(sine.hi().sign()));
            Real reflected =
                    LgammaZeros.mend(log(magnitude).plus(logGamma).rounded().negated(), x);
            return List.of(
                    reflected.where(sine.hi().equalTo(0), INFINITY),
                    one.where(sine.hi().above(0), -1));
        });
        return List.of(mendExtremes(both.getFirst(), x, log), both.getLast());
    }

    /** Near overflow only a · (log a - 1) is left of the series, formed at a smaller scale. */
    private static Real mendExtremes(Real result, Real x, DoubleWord log) {
        Real a = x.abs();
        double huge = twoTo(a.format().maxExponent() - 30);
        return result.patch(
                a.above(0).and(a.below(huge)).not(),
                Path.SPECIAL,
                () -> log.plus(a.constant(-1))
                        .times(a.times(twoTo(-30)))
                        .rounded()
                        .times(twoTo(30))
                        .where(x.atMost(a.constant(0)).or(a.equalTo(INFINITY)), INFINITY));
    }

    private static Mask isLarge(Real a) {
        return a.atLeast(LAST_STEP + 0.5);
    }

    /** A value that means something only where a is large, and is skipped if it is so in no lane. */
    private static DoubleWord forLarge(Real a, Supplier<DoubleWord> value) {
        return new DoubleWord(a, a).patch(isLarge(a), Path.COMMON, value);
    }

    /** Below this, Γ(x) is 1 / x. */
    private static double tiny(Real lanes) {
        return twoTo(-lanes.format().precision() - 5);
    }

    /** (a - 1/2) · (log a - 1) + (log 2π - 1) / 2 + P(1/a²) / a. */
    private static DoubleWord stirling(Real a, DoubleWord logOfA) {
        Real inverse = a.reciprocal();
        DoubleWord offset = DoubleWord.constant(a, STIRLING_OFFSET);
        return logOfA.plusSmaller(DoubleWord.of(a.constant(-1)))
                .times(DoubleWord.orderedSum(a, a.constant(-0.5)))
                .plusSmaller(new DoubleWord(
                        offset.hi(), STIRLING_TAIL.at(inverse.squared()).mulAdd(inverse, offset.lo())));
    }

    /** a · sin(πa) / π. */
    private static DoubleWord reflector(Real a, DoubleWord sine) {
        return sine.times(a).times(ONE_OVER_PI);
    }

    private static DoubleWord log(DoubleWord u) {
        return WideLog.of(u.hi()).plusSmall(u.lo().dividedBy(u.hi()));
    }
}
