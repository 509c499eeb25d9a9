package dev.trufflesleef.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import dev.trufflesleef.Tier;
import dev.trufflesleef.testing.Sandbox;
import dev.trufflesleef.truffle.SleefScalarNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A guest's {@code Math.log(2)} must cost nothing, although the kernels read tables. */
class ConstantArgumentTest {
    @ParameterizedTest
    @ValueSource(strings = {"log", "log10", "exp", "sin", "tan", "atan", "atan2", "pow", "cbrt", "tanh"})
    void theCompilerComputesTheResult(String name) {
        try (Sandbox _ = Sandbox.eager()) {
            ConstantCall root = new ConstantCall(SleefScalarNode.create(name, Tier.DEFAULT));
            Object interpreted = root.getCallTarget().call();
            Sandbox.repeatUntil(() -> root.ranCompiled, root.getCallTarget()::call);
            assertTrue(root.wasConstant);
            assertEquals(interpreted, root.getCallTarget().call());
        }
    }

    private static final class ConstantCall extends RootNode {
        private boolean ranCompiled;
        private boolean wasConstant;

        @Child
        private SleefScalarNode function;

        ConstantCall(SleefScalarNode function) {
            super(null);
            this.function = function;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            double result = function.arity() == 1 ? function.execute(2.7) : function.execute(2.7, 1.3);
            wasConstant = CompilerDirectives.isCompilationConstant(result);
            ranCompiled = CompilerDirectives.inCompiledCode();
            return result;
        }
    }
}
