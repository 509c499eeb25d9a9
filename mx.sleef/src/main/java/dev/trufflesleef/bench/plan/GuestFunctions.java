package dev.trufflesleef.bench.plan;

import dev.trufflesleef.bench.plan.Inputs.Range;
import dev.trufflesleef.bench.plan.Inputs.Twist;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The functions that {@code install} replaces and the stock guest has, with their everyday arguments. */
final class GuestFunctions {
    private static final String IN_ALL =
            "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp log log2 log10 ";
    private static final Set<String> WITHOUT_WHOLE_ARGUMENTS = Set.of("asin", "acos", "atanh");
    private static final Range TEN = new Range(-10, 10);
    private static final Range COUNTS = new Range(1, 21);

    private GuestFunctions() {}

    static Stream<String> names(Language language) {
        String others =
                switch (language) {
                    case JS -> "expm1 log1p pow cbrt hypot";
                    case PYTHON -> "expm1 log1p pow hypot erf erfc gamma lgamma fmod remainder";
                    case RUBY -> "sqrt cbrt hypot erf erfc gamma lgamma frexp ldexp";
                    case JAVA -> throw new IllegalArgumentException("Java is no guest");
                };
        return Stream.of((IN_ALL + others).split(" "));
    }

    /** Floats, and then integers where a program might pass them. */
    static Stream<Inputs> inputs(String name) {
        Inputs floats = floats(name);
        if (WITHOUT_WHOLE_ARGUMENTS.contains(name)) {
            return Stream.of(floats);
        }
        List<Range> counts = floats.ranges().size() == 1 ? List.of(COUNTS) : List.of(COUNTS, new Range(1, 9));
        return Stream.of(floats, new Inputs(counts, Twist.WHOLE));
    }

    private static Inputs floats(String name) {
        return switch (name) {
            case "asin", "acos", "atanh" -> Inputs.of(new Range(-1, 1));
            case "erf", "erfc", "tanh" -> Inputs.of(new Range(-4, 4));
            case "log", "log2", "log10", "sqrt", "cbrt", "frexp" -> Inputs.of(new Range(0, 1000));
            case "acosh", "log1p", "gamma", "lgamma" -> Inputs.of(COUNTS);
            case "atan2", "hypot" -> Inputs.of(TEN, TEN);
            case "ldexp" -> Inputs.of(TEN, TEN).with(Twist.WHOLE_LAST);
            case "pow" -> Inputs.of(new Range(0, 30), new Range(-5, 5));
            case "fmod", "remainder" -> Inputs.of(new Range(-1000, 1000), new Range(1, 10));
            default -> Inputs.of(TEN);
        };
    }
}
