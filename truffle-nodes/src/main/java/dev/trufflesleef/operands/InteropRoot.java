package dev.trufflesleef.operands;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.RootNode;

/** Lets plain Java code send interop messages at compiled speed. */
abstract class InteropRoot extends RootNode {
    static final int CACHE_LIMIT = 4;

    @Child
    protected InteropLibrary interop = InteropLibrary.getFactory().createDispatched(CACHE_LIMIT);

    protected InteropRoot() {
        super(null);
    }

    @Override
    public final boolean isInternal() {
        return true;
    }

    @Override
    public final String getName() {
        return "sleef " + getClass().getSimpleName();
    }

    @Override
    public final String toString() {
        return getName();
    }
}
