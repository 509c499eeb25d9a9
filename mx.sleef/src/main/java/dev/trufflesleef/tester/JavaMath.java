package dev.trufflesleef.tester;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The functions of {@link Math} that ours replace. In float they are the double function, rounded once more. */
final class JavaMath {
    private JavaMath() {}

    static Optional<ToDoubleFunction<double[]>> counterpartOf(Target target) {
        return Optional.ofNullable(named(target.function().name()))
                .map(function -> input -> target.format().round(function.applyAsDouble(input)));
    }

    private static ToDoubleFunction<double[]> named(String name) {
        return switch (name) {
            case "sin" -> x -> Math.sin(x[0]);
            case "cos" -> x -> Math.cos(x[0]);
            case "tan" -> x -> Math.tan(x[0]);
            case "asin" -> x -> Math.asin(x[0]);
            case "acos" -> x -> Math.acos(x[0]);
            case "atan" -> x -> Math.atan(x[0]);
            case "atan2" -> x -> Math.atan2(x[0], x[1]);
            case "exp" -> x -> Math.exp(x[0]);
            case "expm1" -> x -> Math.expm1(x[0]);
            case "log" -> x -> Math.log(x[0]);
            case "log10" -> x -> Math.log10(x[0]);
            case "log1p" -> x -> Math.log1p(x[0]);
            case "pow" -> x -> Math.pow(x[0], x[1]);
            case "cbrt" -> x -> Math.cbrt(x[0]);
            case "hypot" -> x -> Math.hypot(x[0], x[1]);
            case "sinh" -> x -> Math.sinh(x[0]);
            case "cosh" -> x -> Math.cosh(x[0]);
            case "tanh" -> x -> Math.tanh(x[0]);
            default -> null;
        };
    }
}
