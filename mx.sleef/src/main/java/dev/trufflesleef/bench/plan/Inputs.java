package dev.trufflesleef.bench.plan;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Seeded random arguments, each uniform over its range. Every peer of a row gets the same ones. */
public record Inputs(List<Range> ranges, Twist twist) {
    private static final long SEED = 2020;
    private static final int ELEMENTS_PER_ODD_ONE = 100;
    private static final double HUGE = 1e30;

    public record Range(double low, double high) {
        @Override
        public String toString() {
            return "[" + brief(low) + ", " + brief(high) + "]";
        }
    }

    /** What then becomes of the arguments: of the first, unless said otherwise. */
    public enum Twist {
        NONE,
        SOME_NAN,
        SOME_HUGE,
        /** It is multiplied by the second, so that its range is that of the quotient. */
        QUOTIENT,
        /** A guest passes every argument as an integer. */
        WHOLE,
        /** A guest passes the last argument as an integer. */
        WHOLE_LAST
    }

    static Inputs of(Range... ranges) {
        return new Inputs(List.of(ranges), Twist.NONE);
    }

    Inputs with(Twist other) {
        return new Inputs(ranges, other);
    }

    public boolean isWhole(int argument) {
        return twist == Twist.WHOLE || twist == Twist.WHOLE_LAST && argument == ranges.size() - 1;
    }

    /** An array per argument. */
    public double[][] generate(int size) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[][] columns = ranges.stream()
                .map(range -> random.doubles(size, range.low, range.high).toArray())
                .toArray(double[][]::new);
        double[] first = columns[0];
        if (twist == Twist.QUOTIENT) {
            for (int i = 0; i < size; i++) {
                first[i] *= columns[1][i];
            }
        } else if (twist == Twist.SOME_NAN || twist == Twist.SOME_HUGE) {
            random.ints(0, size)
                    .distinct()
                    .limit(size / ELEMENTS_PER_ODD_ONE)
                    .forEach(i -> first[i] = twist == Twist.SOME_NAN ? Double.NaN : random.nextDouble(1, 2) * HUGE);
        }
        return columns;
    }

    @Override
    public String toString() {
        String domain = ranges.stream().map(Range::toString).collect(Collectors.joining(" "));
        return switch (twist) {
            case NONE, WHOLE_LAST -> domain;
            case WHOLE -> domain + ", integers";
            case SOME_NAN -> domain + ", 1% NaN";
            case SOME_HUGE -> domain + ", 1% near " + brief(HUGE);
            case QUOTIENT -> "quotient near " + brief(Math.pow(10, Math.round(Math.log10(ranges.getFirst().high))));
        };
    }

    private static String brief(double number) {
        return Double.toString(number).replaceAll("\\.0(?=E|$)", "").replace('E', 'e');
    }
}
