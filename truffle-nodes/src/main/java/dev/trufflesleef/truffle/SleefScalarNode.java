package dev.trufflesleef.truffle;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.Precision;
import dev.trufflesleef.Tier;
import dev.trufflesleef.nodes.ScalarNode;
import dev.trufflesleef.nodes.ScalarProgramNode;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Program;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One call site of a math function on numbers. Partial evaluation inlines the function, with only those of its paths
 * that the site has needed so far. Any number of threads and contexts may share a node.
 */
public final class SleefScalarNode extends Node {
    private static final Map<Callee, SleefScalarNode> UNCACHED = new ConcurrentHashMap<>();

    private final Callee callee;
    private final int arity;
    private final int resultCount;
    private final boolean cached;

    @Child
    private ScalarNode scalar;

    private SleefScalarNode(Callee callee, boolean cached) {
        this.callee = callee;
        this.arity = callee.function().arity();
        this.resultCount = callee.function().results().size();
        this.cached = cached;
        this.scalar = ScalarProgramNode.create(
                Program.calling(callee), callee.isFloat() ? Precision.FLOAT : Precision.DOUBLE, cached);
    }

    /**
     * Creates a node to adopt as a {@code @Child} or {@code @Cached}.
     *
     * @param function C's name, such as {@code sin}; a float function, such as {@code sinf}, rounds its arguments
     * @param tier the accuracy
     * @return a new node
     * @throws IllegalArgumentException if there is no such function
     */
    @NeverDefault
    @TruffleBoundary
    public static SleefScalarNode create(String function, Tier tier) {
        return new SleefScalarNode(Functions.find(function, tier), true);
    }

    /**
     * Returns the shared node that needs no parent and is never inlined.
     *
     * @param function as for {@link #create}
     * @param tier the accuracy
     * @return the same node for the same arguments
     * @throws IllegalArgumentException if there is no such function
     */
    @NeverDefault
    @TruffleBoundary
    public static SleefScalarNode getUncached(String function, Tier tier) {
        return UNCACHED.computeIfAbsent(Functions.find(function, tier), callee -> new SleefScalarNode(callee, false));
    }

    /** {@return how many arguments the function takes} */
    public int arity() {
        return arity;
    }

    /** {@return one, or two for a function such as {@code sincos}} */
    public int resultCount() {
        return resultCount;
    }

    /** {@return whether it is a float function, whose {@link SleefArrayNode} takes {@code float[]}} */
    public boolean isFloat() {
        return callee.isFloat();
    }

    /**
     * Computes the first result. Compiled code does not allocate the array of arguments.
     *
     * @param arguments as many as {@link #arity}; an integer argument is truncated
     * @return the result; a float or an integer is converted to double
     * @throws IllegalArgumentException if the number of arguments is wrong
     */
    public double execute(double... arguments) {
        return scalar.execute(boxed(arguments));
    }

    /**
     * Computes every result.
     *
     * @param arguments as for {@link #execute}
     * @return as many results as {@link #resultCount}
     * @throws IllegalArgumentException if the number of arguments is wrong
     */
    public double[] executeAll(double... arguments) {
        double[] results = new double[resultCount];
        scalar.executeAll(boxed(arguments), results);
        return results;
    }

    private Object[] boxed(double[] arguments) {
        if (arguments.length != arity) {
            throw Functions.refusal(callee, "the number of arguments must be %d, not %d", arity, arguments.length);
        }
        // With no loop to unroll, this compiles whether or not the node is a constant.
        return switch (arity) {
            case 1 -> new Object[] {arguments[0]};
            case 2 -> new Object[] {arguments[0], arguments[1]};
            default -> new Object[] {arguments[0], arguments[1], arguments[2]};
        };
    }

    @Override
    public boolean isAdoptable() {
        return cached;
    }
}
