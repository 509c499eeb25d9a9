package dev.trufflesleef.veal;

/**
 * A bound on an error that differs from lane to lane: factor · size. The factor is known at build time, so it costs no
 * operation, and it takes up the rounding errors of the bound's own arithmetic.
 */
public record Radius(Real size, double factor) {
    public static final Radius NONE = new Radius(null, 0);

    /** Covers what is of the second order in the errors, and the roundings in computing a bound. */
    static final double SLACK = 1 + 0x1p-20;

    /** factor · |x|. */
    public static Radius of(Real x, double factor) {
        return factor == 0 ? NONE : new Radius(x.abs(), factor);
    }

    public boolean isNone() {
        return factor == 0;
    }

    public Radius plus(Radius other) {
        if (isNone() || other.isNone()) {
            return isNone() ? other : this;
        }
        return new Radius(other.size.mulAdd(other.factor / factor, size), factor * SLACK);
    }

    public Radius times(double constant) {
        return new Radius(size, factor * constant);
    }

    public Radius times(Radius other) {
        return isNone() || other.isNone() ? NONE : new Radius(size.times(other.size), factor * other.factor * SLACK);
    }

    /** The bound as one number. */
    Real in(Real lanes) {
        return isNone() ? lanes.constant(0) : size.times(factor * SLACK);
    }
}
