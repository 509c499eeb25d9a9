package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.trufflesleef.language.Computation;

/** Keeps its child away from partial evaluation. */
final class BoundaryNode extends Computation.Scalar {
    private final boolean isAdoptable;

    @Child
    private Computation.Scalar child;

    BoundaryNode(Computation.Scalar child, boolean isAdoptable) {
        this.child = child;
        this.isAdoptable = isAdoptable;
    }

    @Override
    @TruffleBoundary
    public double execute(Object[] arguments) {
        return child.execute(arguments);
    }

    @Override
    @TruffleBoundary
    public void executeAll(Object[] arguments, double[] results) {
        child.executeAll(arguments, results);
    }

    @Override
    public boolean isAdoptable() {
        return isAdoptable;
    }
}
