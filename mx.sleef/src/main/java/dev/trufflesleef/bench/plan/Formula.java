package dev.trufflesleef.bench.plan;

import dev.trufflesleef.bench.plan.Inputs.Range;
import java.util.Arrays;
import java.util.Optional;

/** The formulas of the benchmark. Each guest's loops file also spells them in its own language. */
public enum Formula {
    WAVE("(x, y) => exp(-x * x / 2) * sin(y) + log(1 + x * x)", new Range(-3, 3), new Range(0, 6.28)),
    /** A call option at 2% interest and 30% volatility. */
    BLACK_SCHOLES("""
            (s, k, t) => {
                let spread = 0.3 * sqrt(2 * t);
                let d = (log(s / k) + 0.065 * t) / spread;
                return (s * (1 + erf(d)) - k * exp(-0.02 * t) * (1 + erf(d - spread / 2))) / 2
            }""", new Range(50, 150), new Range(50, 150), new Range(0.1, 5)),
    SIGMOID("(x) => 1 / (1 + exp(-x))", new Range(-10, 10)),
    /** Kilometres between two places given in radians. */
    HAVERSINE("""
            (lat1, lon1, lat2, lon2) => {
                let north = sin((lat2 - lat1) / 2);
                let east = sin((lon2 - lon1) / 2);
                return 12742 * asin(sqrt(north * north + cos(lat1) * cos(lat2) * east * east))
            }""", new Range(-1.5, 1.5), new Range(-3.14, 3.14), new Range(-1.5, 1.5), new Range(-3.14, 3.14));

    private final String source;
    private final Inputs inputs;

    Formula(String source, Range... ranges) {
        this.source = source;
        this.inputs = Inputs.of(ranges);
    }

    public static Optional<Formula> named(String name) {
        return Arrays.stream(values())
                .filter(formula -> Names.of(formula).equals(name))
                .findFirst();
    }

    public String source() {
        return source;
    }

    Inputs inputs() {
        return inputs;
    }
}
