package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.trufflesleef.program.Origin;

/** Calls a formula as a function in its own right, which tools can see and the caller can still inline. */
final class FormulaCallNode extends ScalarNode {
    private final CallTarget target;

    FormulaCallNode(Origin origin, ScalarNode body) {
        target = new BodyRootNode(origin, body).getCallTarget();
    }

    @Override
    public double execute(Object[] arguments) {
        return (double) target.call(this, arguments);
    }

    @Override
    public void executeAll(Object[] arguments, double[] results) {
        results[0] = execute(arguments);
    }

    private static final class BodyRootNode extends ProgramRootNode {
        @Child
        private ScalarNode body;

        BodyRootNode(Origin origin, ScalarNode body) {
            super(origin);
            this.body = body;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return body.execute(frame.getArguments());
        }
    }
}
