package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.trufflesleef.program.Program;

/** Calls a formula as a function in its own right, which tools can see and the caller can still inline. */
final class FormulaCallNode extends ScalarNode {
    private final CallTarget target;
    private final int resultCount;

    FormulaCallNode(Program program, ScalarNode body) {
        resultCount = program.resultCount();
        target = new BodyRootNode(program, body).getCallTarget();
    }

    @Override
    public double execute(Object[] arguments) {
        return ((double[]) target.call(this, arguments))[0];
    }

    @Override
    @ExplodeLoop
    public void executeAll(Object[] arguments, double[] results) {
        double[] values = (double[]) target.call(this, arguments);
        for (int i = 0; i < resultCount; i++) {
            results[i] = values[i];
        }
    }

    private static final class BodyRootNode extends ProgramRootNode {
        private final int resultCount;

        @Child
        private ScalarNode body;

        BodyRootNode(Program program, ScalarNode body) {
            super(program.origin());
            this.resultCount = program.resultCount();
            this.body = body;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            double[] results = new double[resultCount];
            body.executeAll(frame.getArguments(), results);
            return results;
        }
    }
}
