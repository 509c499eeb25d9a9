package dev.trufflesleef.veal.emit;

import static dev.trufflesleef.veal.emit.Operands.argument;
import static dev.trufflesleef.veal.emit.Operands.array;
import static dev.trufflesleef.veal.emit.Operands.join;

import dev.trufflesleef.veal.program.Program;
import dev.trufflesleef.veal.program.Step.Branch;
import dev.trufflesleef.veal.program.Step.Value;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes a subclass of the library's {@code Kernel}: the scalar method and a loop over it. Java callers get a method
 * with the common path alone, small enough for C2 to inline, which starts over in the whole one for a rare argument.
 */
public final class ScalarClass {
    private static final Template CLASS = new Template("""
            import dev.trufflesleef.Precision;
            import dev.trufflesleef.kernel.Kernel;
            import dev.trufflesleef.kernel.PathProfile;

            public final class {{class}} extends Kernel {
                {{tables}}
                public static final Kernel INSTANCE = new {{class}}();

                private {{class}}() {
                    super("{{function}}", Precision.{{precision}});
                }

                public static {{real}} compute({{parameters}}, PathProfile profile) {
                    {{commonPath}}
                }

                private static {{real}} computeAnyPath({{parameters}}, PathProfile profile) {
                    {{body}}
                }

                @Override
                public double apply(double x, double y, double z, PathProfile profile) {
                    return computeAnyPath({{arguments}}, profile);
                }

                {{twoResults}}
                @Override
                public void runScalar({{arrayParameters}}, PathProfile profile) {
                    for (int i = 0; i < count; i++) {
                        {{element}}
                    }
                }

                @Override
                public double[] thresholds() {
                    return new double[] { {{thresholds}} };
                }
            }
            """);

    private static final Template TWO_RESULTS = new Template("""
            public static {{real}} computeBoth({{parameters}}, {{real}}[] second, int secondAt, PathProfile profile) {
                {{body}}
            }

            @Override
            public void applyAll(double x, double y, double z, double[] results, PathProfile profile) {
                {{real}}[] second = new {{real}}[1];
                results[0] = computeBoth({{arguments}}, second, 0, profile);
                results[1] = second[0];
            }
            """);

    private final Program program;
    private final ScalarDialect dialect;

    private ScalarClass(Program program) {
        this.program = program;
        this.dialect = new ScalarDialect(program.target().format(), false);
    }

    public static String source(String className, String function, Program program) {
        return new ScalarClass(program).write(className, function);
    }

    private String write(String className, String function) {
        String real = dialect.primitive();
        Program first = program.firstResultOnly();
        String startOver = "return computeAnyPath(" + join(program.arity(), ", ", Operands::argument) + ", profile);";
        return CLASS.with(
                        "body", body(new ScalarDialect(dialect.format, true), first, "return %s;", BodyWriter::report))
                .with(
                        "commonPath",
                        body(
                                dialect,
                                first.commonPathOnly(),
                                "return %s;",
                                branch -> branch.merges().isEmpty() ? startOver : ""))
                .with(
                        "twoResults",
                        hasTwoResults()
                                ? TWO_RESULTS.with(
                                        "body",
                                        body(
                                                dialect,
                                                program,
                                                "second[secondAt] = %2$s;\nreturn %1$s;",
                                                BodyWriter::report))
                                : "")
                .with("class", className)
                .with("function", function)
                .with("precision", dialect.format)
                .with("tables", TableFields.declarations(program, dialect))
                .with("real", real)
                .with("parameters", join(program.arity(), ", ", i -> real + " " + argument(i)))
                .with(
                        "arguments",
                        join(program.arity(), ", ", i -> dialect.format.choose("", "(float) ") + argument(i)))
                .with("arrayParameters", Operands.ARRAY_PARAMETERS)
                .with("element", element())
                .with(
                        "thresholds",
                        program.thresholds().stream().map(dialect::realLiteral).collect(Collectors.joining(", ")))
                .toString();
    }

    private boolean hasTwoResults() {
        return program.results().size() == 2;
    }

    private String element() {
        int arity = program.arity();
        String arguments = join(arity, ", ", this::element);
        String call = hasTwoResults()
                ? "computeBoth(%s, (%s[]) %s, %3$sAt + i, profile)"
                        .formatted(arguments, dialect.primitive(), array(arity + 1))
                : "compute(" + arguments + ", profile)";
        return element(arity) + " = " + call + ";";
    }

    private String element(int operand) {
        return "((%s[]) %s)[%2$sAt + i]".formatted(dialect.primitive(), array(operand));
    }

    private static String body(Dialect dialect, Program part, String ending, Function<Branch, String> onEntry) {
        return new BodyWriter(dialect) {
            @Override
            String load(Value value) {
                return argument(value.immediate());
            }

            @Override
            String enter(Branch branch) {
                return onEntry.apply(branch);
            }
        }.write(part.steps(), ending, part.results());
    }
}
