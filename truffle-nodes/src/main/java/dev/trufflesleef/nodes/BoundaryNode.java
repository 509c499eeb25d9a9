package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Keeps its child away from partial evaluation. */
final class BoundaryNode extends ScalarNode {
    private final boolean isAdoptable;

    @Child
    private ScalarNode child;

    BoundaryNode(ScalarNode child, boolean isAdoptable) {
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
