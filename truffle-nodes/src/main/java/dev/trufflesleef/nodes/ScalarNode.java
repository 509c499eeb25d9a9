package dev.trufflesleef.nodes;

import com.oracle.truffle.api.nodes.Node;

/** Computes on numbers. */
public abstract class ScalarNode extends Node {
    /** The first result, for arguments that are each an {@code Integer} or a {@code Double}. */
    public abstract double execute(Object[] arguments);

    /** Stores every result. */
    public abstract void executeAll(Object[] arguments, double[] results);
}
