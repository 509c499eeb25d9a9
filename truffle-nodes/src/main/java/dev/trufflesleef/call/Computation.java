package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.trufflesleef.Precision;
import dev.trufflesleef.formula.Formula;
import dev.trufflesleef.nodes.ScalarNode;
import dev.trufflesleef.nodes.ScalarProgramNode;
import dev.trufflesleef.nodes.array.ArrayProgramNode;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Program;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a callable value computes: a catalog function or any other program. It holds no context. */
public final class Computation {
    /** One instance for each function, so that code shared between contexts meets the same one in all. */
    private static final Map<Callee, Computation> FUNCTIONS = new ConcurrentHashMap<>();

    private final String name;
    private final Program program;
    private final boolean isFloat;

    @CompilationFinal(dimensions = 1)
    private final boolean[] integerResults;

    private volatile ScalarNode uncached;

    private Computation(String name, Program program, boolean isFloat) {
        this.name = name;
        this.program = program;
        this.isFloat = isFloat;
        this.integerResults = new boolean[program.resultCount()];
    }

    /** A catalog function. Its kernel is not loaded until a node needs it. */
    public static Computation of(Callee callee) {
        return FUNCTIONS.computeIfAbsent(callee, _ -> {
            Computation function = new Computation(callee.name(), Program.calling(callee), callee.isFloat());
            for (int i = 0; i < function.resultCount(); i++) {
                function.integerResults[i] = callee.function().results().get(i).isInteger();
            }
            return function;
        });
    }

    /** Errors call it {@code sleef.name}. */
    public static Computation of(String name, Program program) {
        return new Computation(name, program, false);
    }

    /** What a formula means: a computation, or the {@code Double} or tuple of them that a bare expression comes to. */
    public static Object meaningOf(Formula formula) {
        return switch (formula) {
            case Formula.FunctionName function -> of(function.callee());
            case Formula.Lambda lambda -> of("formula", lambda.program());
            case Formula.Expression expression -> {
                double[] results = new double[expression.program().resultCount()];
                of("formula", expression.program()).createScalar(false).executeAll(new Object[0], results);
                yield results.length == 1
                        ? results[0]
                        : new Tuple(Arrays.stream(results).boxed().toArray());
            }
        };
    }

    /** The name in error messages, such as {@code sin} or {@code fast.sinf}. */
    public String name() {
        return name;
    }

    public Program program() {
        return program;
    }

    public List<String> parameterNames() {
        return program.parameterNames();
    }

    public int resultCount() {
        return integerResults.length;
    }

    /** Whether a result is a whole number, as the exponent of {@code frexp} is. */
    boolean isIntegerResult(int result) {
        return integerResults[result];
    }

    /** Whether it computes in float whatever its arguments are, as {@code sinf} does. */
    public boolean isFloat() {
        return isFloat;
    }

    /** A node for one call site. The uncached one is shared and needs no parent. */
    @TruffleBoundary
    public ScalarNode createScalar(boolean cached) {
        Precision precision = isFloat ? Precision.FLOAT : Precision.DOUBLE;
        if (cached) {
            return ScalarProgramNode.create(program, precision, true);
        }
        if (uncached == null) {
            uncached = ScalarProgramNode.create(program, precision, false);
        }
        return uncached;
    }

    /** A node for calls on arrays. It needs no parent and serves any thread, but one engine only. */
    @TruffleBoundary
    public ArrayProgramNode createBlock(Precision precision) {
        return new ArrayProgramNode(program, precision, true);
    }
}
