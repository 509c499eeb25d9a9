package dev.trufflesleef.truffle;

import static dev.trufflesleef.Tier.DEFAULT;
import static dev.trufflesleef.Tier.FAST;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import dev.trufflesleef.Sleef;
import dev.trufflesleef.SleefFast;
import dev.trufflesleef.testing.Allocations;
import dev.trufflesleef.testing.Sandbox;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class NodeApiTest {
    @Test
    void scalarNodesGiveTheJavaApisBits() {
        assertEquals(Sleef.sin(1e22), SleefScalarNode.create("sin", DEFAULT).execute(1e22));
        assertEquals(
                SleefFast.atan2f(1, 3), SleefScalarNode.create("atan2f", FAST).execute(1, 3));
        assertEquals(7, SleefScalarNode.getUncached("fma", DEFAULT).execute(2, 3, 1));
        assertArrayEquals(
                new double[] {0.75, 2}, SleefScalarNode.create("frexp", DEFAULT).executeAll(3));
    }

    @Test
    void uncachedNodesAreSharedAndNeedNoParent() {
        assertSame(SleefScalarNode.getUncached("sin", FAST), SleefScalarNode.getUncached("sin", FAST));
        assertSame(SleefArrayNode.getUncached("sin", FAST), SleefArrayNode.getUncached("sin", FAST));
        assertFalse(SleefScalarNode.getUncached("sin", FAST).isAdoptable());
        assertFalse(SleefArrayNode.getUncached("sin", FAST).isAdoptable());
    }

    @Test
    void aCompiledScalarCallAllocatesNothing() {
        try (Sandbox sandbox = Sandbox.eager()) {
            Iteration root = new Iteration();
            Object[] noArguments = {};
            Runnable call = () -> root.getCallTarget().call(noArguments);
            Sandbox.repeatUntil(() -> root.isCompiled, call);
            assertEquals(0, Allocations.bytesOf(call));
            assertEquals(1, sandbox.compilations().size());
        }
    }

    @Test
    void arrayNodesTakeArraysAndNumbers() {
        for (SleefArrayNode pow :
                List.of(SleefArrayNode.create("powf", DEFAULT), SleefArrayNode.getUncached("powf", DEFAULT))) {
            float[] out = new float[3];
            pow.execute(new float[] {1, 2, 3}, 2.0, out);
            assertArrayEquals(new float[] {1, 4, 9}, out);
            pow.executeRange(new Object[] {2.0, out, out}, new int[] {-5, 1, 1}, 1);
            assertArrayEquals(new float[] {1, 16, 9}, out);
        }
    }

    @Test
    void anOverlappedArgumentIsAsIfCopiedFirst() {
        for (int[] offsets : new int[][] {{0, 3}, {3, 0}}) {
            double[] values = new Random(1).doubles(5003).toArray();
            double[] expected = values.clone();
            Sleef.exp(values.clone(), offsets[0], expected, offsets[1], 5000);
            Object[] operands = {values, values};
            SleefArrayNode.create("exp", DEFAULT).executeRange(operands, offsets, 5000);
            assertArrayEquals(expected, values);
            assertSame(values, operands[0]);
        }
    }

    @Test
    void aRefusedCallNamesItsCauseAndWritesNothing() {
        SleefArrayNode cos = SleefArrayNode.create("cos", DEFAULT);
        SleefArrayNode modf = SleefArrayNode.create("modf", DEFAULT);
        double[] out = new double[10];
        Object[] operands = {new double[12], out};
        assertRefused("cos: out has 10 elements but x has 12", () -> cos.execute(operands));
        assertRefused("cos: needs the operands [x, out] but is given 1", () -> cos.execute((Object) out));
        assertRefused("cos: x must be a double[] or a Double, not Integer", () -> cos.execute(1, out));
        assertRefused("cos: out must be a double[], not null", () -> cos.execute(out, null));
        assertRefused("cos: has 2 operands but 1 offsets", () -> cos.executeRange(operands, new int[1], 1));
        assertRefused("modf: fraction and whole overlap", () -> modf.execute(1.5, out, out));
        for (int[] range : new int[][] {{-1, 1}, {0, -1}, {1, 10}, {Integer.MAX_VALUE, 2}}) {
            assertThrows(
                    IndexOutOfBoundsException.class,
                    () -> cos.executeRange(operands, new int[] {0, range[0]}, range[1]),
                    Arrays.toString(range));
        }
        assertArrayEquals(new double[10], out);
    }

    @Test
    void aWrongNameOrArgumentCountIsRefused() {
        assertRefused("unknown function 'sine'; did you mean 'sin'?", () -> SleefScalarNode.create("sine", DEFAULT));
        assertRefused(
                "pow: the number of arguments must be 2, not 1",
                () -> SleefScalarNode.create("pow", DEFAULT).execute(1));
    }

    private static void assertRefused(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }

    /** Each call takes one step of x = cos(x) + sin(x). */
    private static final class Iteration extends RootNode {
        private double x = 1;
        private boolean isCompiled;

        @Child
        private SleefScalarNode cos = SleefScalarNode.create("cos", DEFAULT);

        @Child
        private SleefScalarNode sincos = SleefScalarNode.create("sincos", DEFAULT);

        Iteration() {
            super(null);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            x = cos.execute(x) + sincos.executeAll(x)[0];
            isCompiled = CompilerDirectives.inCompiledCode();
            return Boolean.TRUE;
        }
    }
}
