package dev.trufflesleef.cli;

import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "eval",
        description = "Evaluates a formula.",
        preprocessor = EvalCommand.OptionsFirst.class,
        footer = {"%nExamples:", "  sleef eval 'sin(1e22)'", "  sleef eval '(x, y) => hypot(x, y) / 2' 3 4"})
final class EvalCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--hex", description = "Print the result as a hexadecimal float.")
    private boolean hex;

    @Parameters(index = "0", paramLabel = "FORMULA", description = "An expression, or a function.")
    private String formula;

    @Parameters(index = "1..*", paramLabel = "NUMBER", description = "An argument for the function.")
    private List<String> words = List.of();

    @Override
    public void run() {
        Object[] arguments = words.stream().map(this::number).toArray();
        // A single evaluation gains nothing from a compiler, so its absence is no news.
        try (Context context = Context.newBuilder("sleef")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            Value value =
                    context.eval(Source.newBuilder("sleef", formula, "formula").buildLiteral());
            if (value.canExecute() && arguments.length == 0) {
                throw usage("the formula is a function; give its arguments after it");
            }
            if (!value.canExecute() && arguments.length > 0) {
                throw usage("the formula takes no arguments; if they are a part of it, put it all in quotes");
            }
            spec.commandLine().getOut().println(format(value.canExecute() ? value.execute(arguments) : value));
        } catch (PolyglotException e) {
            if (e.isInternalError()) {
                throw e;
            }
            throw usage(e.getMessage());
        } catch (IllegalArgumentException wrongArgumentCount) {
            throw usage(wrongArgumentCount.getMessage());
        }
    }

    private double number(String word) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw usage("'" + word + "' is not a number such as -1.5e3; if it is a part of the formula, put it all in"
                    + " quotes");
        }
    }

    private String format(Value value) {
        if (value.hasArrayElements()) {
            return LongStream.range(0, value.getArraySize())
                    .mapToObj(i -> format(value.getArrayElement(i)))
                    .collect(Collectors.joining(" "));
        }
        return hex ? Double.toHexString(value.asDouble()) : Double.toString(value.asDouble());
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Moves all but the options behind a {@code --}, as a formula such as {@code -hypot(3, 4)} looks like one. */
    static final class OptionsFirst implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> stack, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
            Map<Boolean, List<String>> byIsOption = stack.stream()
                    .filter(word -> !word.equals("--"))
                    .collect(Collectors.partitioningBy(word ->
                            word.matches("--[a-z-]+") || command.optionsMap().containsKey(word)));
            stack.clear();
            stack.addAll(byIsOption.get(false));
            stack.push("--");
            stack.addAll(byIsOption.get(true));
            return false;
        }
    }
}
