package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Table;

/**
 * With t the tangent of the rest, tan |x| = (S + C · t) / (C - S · t), where S / C is the tangent at the centre of one
 * of the {@link Sectors}. As a ratio of two words it has twice their precision, and a pole needs no case of its own.
 * Coefficients and tables: trig.sollya.
 */
public final class Tan {
    private static final Table RISES = Fitted.table("trig", "sectorRise");
    private static final Table RUNS = Fitted.table("trig", "sectorRun");
    private static final Polynomial TAIL = Fitted.polynomial("trig", "tan");
    private static final Polynomial FAST_TAIL = Fitted.polynomial("trig", "tanFast");

    private Tan() {}

    public static Real tan(Real x) {
        Sectors angle = Sectors.of(x.abs());
        Real rise = RISES.at(angle.count().index());
        Real run = RUNS.at(angle.count().index());
        DoubleWord t = tanOfRest(angle.rest(), TAIL);
        return minusQuotient(line(rise, run, t), line(run, rise.negated(), t))
                .flipSign(x.sign().xor(x.format().signMask()));
    }

    public static Real tanFast(Real x) {
        Sectors angle = Sectors.of(x.abs());
        Real rise = RISES.at(angle.count().index());
        Real run = RUNS.at(angle.count().index());
        Real t = tanOfRest(angle.rest(), FAST_TAIL).rounded();
        return run.mulAdd(t, rise).dividedBy(rise.negated().mulAdd(t, run)).flipSign(x.sign());
    }

    /** Its low part holds the cubic term. */
    private static DoubleWord tanOfRest(DoubleWord rest, Polynomial tail) {
        Real r = rest.hi();
        return new DoubleWord(r, r.times(r.squared()).mulAdd(tail.roughlyAt(r.squared()), rest.lo()));
    }

    /** One division and a Newton step. With this sign it needs no negation. */
    private static Real minusQuotient(DoubleWord dividend, DoubleWord divisor) {
        Real inverse = divisor.hi().constant(-1).dividedBy(divisor.hi());
        Real quotient = dividend.hi().times(inverse);
        Real remainder = quotient.mulAddCancelling(divisor.hi(), dividend.hi())
                .plus(quotient.mulAdd(divisor.lo(), dividend.lo()));
        return remainder.mulAdd(inverse, quotient);
    }

    /** value + slope · t, with a low part of about an ULP. The value is zero or about twice the product or more. */
    private static DoubleWord line(Real value, Real slope, DoubleWord t) {
        Real hi = slope.mulAdd(t.rounded(), value);
        return new DoubleWord(hi, slope.mulAdd(t.lo(), slope.mulAddCancelling(t.hi(), value.minus(hi))));
    }
}
