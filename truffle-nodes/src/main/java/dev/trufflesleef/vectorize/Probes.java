package dev.trufflesleef.vectorize;

import dev.trufflesleef.program.Action;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Operator;
import dev.trufflesleef.program.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The last guard: arguments on which a program is compared with the function that it was made from.
 *
 * <p>The function computes {@code **} its own way, and all of its math where that is not replaced. So a result may
 * differ by as much as disturbing the last bits of such steps moves it.
 */
public final class Probes {
    private static final int EVERYDAY_ROWS = 12;
    private static final int MAX_THRESHOLDS = 8;
    private static final int DISTURBED_RUNS = 12;
    private static final double RELATIVE_NOISE = 0x1p-40;
    private static final double ABSOLUTE_NOISE = 0x1p-48;
    private static final double MARGIN = 8;

    /** Stock guests compute these with an absolute error. */
    private static final Set<String> CANCELLING = Set.of("asinh", "acosh", "atanh", "erf", "erfc", "lgamma");

    private final Program program;
    private final Random random = new Random(1);

    public Probes(Program program) {
        this.program = program;
    }

    /** Everyday numbers, half of the rows positive, and then numbers on both sides of each threshold. */
    public List<double[]> arguments() {
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < EVERYDAY_ROWS; row++) {
            rows.add(row(Math.scalb(1.0, row / 2 * 2 - 4), row % 2 == 0 ? 0.5 : -1));
        }
        for (double threshold : thresholds()) {
            rows.add(row(threshold, 0.9));
            rows.add(row(threshold * 1.1, 0.91));
        }
        rows.add(new double[program.arity()]);
        return rows;
    }

    private double[] row(double scale, double lowest) {
        return random.doubles(program.arity(), lowest, 1).map(x -> x * scale).toArray();
    }

    private double[] thresholds() {
        return program.steps().stream()
                .filter(step -> step.action() instanceof Operator operator && operator.isComparison())
                .flatMap(step -> step.inputs().stream())
                .mapToDouble(input ->
                        program.steps().get(input).action() instanceof Action.Literal(double value) ? value : 0)
                .filter(value -> value != 0 && Double.isFinite(value))
                .distinct()
                .limit(MAX_THRESHOLDS)
                .toArray();
    }

    /** Refuses the program unless it agrees with what the function returned. */
    public void check(double[] arguments, double[] returned) {
        double[] computed = Evaluation.run(program, arguments, (_, value) -> value);
        if (!Arrays.equals(computed, returned) && !isWithinNoise(arguments, computed, returned)) {
            throw new Unvectorizable("for the arguments (" + list(arguments) + ") the function returns "
                    + list(returned) + ", but its vectorized form " + list(computed)
                    + "; it must not test its arguments' types or keep state, and a name that you supply must have the"
                    + " value that the function sees");
        }
    }

    private boolean isWithinNoise(double[] arguments, double[] computed, double[] returned) {
        if (computed.length != returned.length) {
            return false;
        }
        double[] noise = new double[computed.length];
        for (int run = 0; run < DISTURBED_RUNS; run++) {
            double[] disturbed = Evaluation.run(program, arguments, this::disturbed);
            Arrays.setAll(noise, i -> Math.max(noise[i], distance(disturbed[i], computed[i])));
        }
        for (int i = 0; i < noise.length; i++) {
            double rounding = Double.isFinite(computed[i]) ? Math.abs(computed[i]) * RELATIVE_NOISE : 0;
            if (distance(returned[i], computed[i]) > MARGIN * noise[i] + rounding) {
                return false;
            }
        }
        return true;
    }

    private double disturbed(Action action, double value) {
        if (action instanceof Callee callee && callee.function().isApproximate()) {
            double absolute = CANCELLING.contains(callee.function().name()) ? ABSOLUTE_NOISE : 0;
            return (value + absolute * random.nextGaussian()) * (1 + RELATIVE_NOISE * random.nextGaussian());
        }
        // A literal may be a call on constants, and a quotient or a root a power.
        boolean isRounded = (float) value != value;
        return isRounded && action != Operator.SELECT ? value * (1 + RELATIVE_NOISE * random.nextGaussian()) : value;
    }

    private static double distance(double x, double y) {
        if (x == y || (Double.isNaN(x) && Double.isNaN(y))) {
            return 0;
        }
        return Double.isNaN(x - y) ? Double.POSITIVE_INFINITY : Math.abs(x - y);
    }

    private static String list(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(", "));
    }
}
