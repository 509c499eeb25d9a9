package dev.trufflesleef.language;

import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.Precision;
import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.program.Callee;
import java.util.List;

/**
 * What a callable value of the language computes: a catalog function in a tier, or a formula. It knows numbers and
 * Java arrays only, holds no context, and may be shared between threads.
 */
public interface Computation {
    /** A catalog function. Its kernel is not loaded until a node needs it. */
    static Computation of(MathFunction function, Tier tier, boolean isFloat) {
        return ProgramComputation.ofFunction(new Callee(function, tier, isFloat));
    }

    /** The name in error messages, such as {@code sin} or {@code fast.sinf}. */
    String name();

    List<String> parameterNames();

    /** One, or two for functions such as {@code sincos}. */
    int resultCount();

    /** Whether a result is a whole number, as the exponent of {@code frexp} is. */
    boolean isIntegerResult(int result);

    /** Whether it computes in float whatever its arguments are, as {@code sinf} does. */
    boolean isFloat();

    /** A node for one call site. The uncached one is shared and needs no parent. */
    Scalar createScalar(boolean cached);

    /** A node for calls on arrays. It needs no parent and serves any thread, but one engine only. */
    Block createBlock(Precision precision);

    /** Computes on numbers. */
    abstract class Scalar extends Node {
        protected Scalar() {}

        /** The first result, for arguments that are each an {@code Integer} or a {@code Double}. */
        public abstract double execute(Object[] arguments);

        /** Stores every result. */
        public abstract void executeAll(Object[] arguments, double[] results);
    }

    /** Computes on ranges of {@code double[]} or {@code float[]}, as the node's precision says. */
    abstract class Block extends Node {
        protected Block() {}

        /**
         * Computes {@code count} elements. Nothing is checked.
         *
         * @param operands the arguments and then the results. An argument may be a {@code Double}, which stands for
         *     every element. A result may share elements with an argument only at the same offset.
         * @param offsets where each operand's range starts
         */
        public abstract void execute(Object[] operands, int[] offsets, int count);
    }
}
