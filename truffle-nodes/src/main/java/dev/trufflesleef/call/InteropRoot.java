package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.RootNode;
import dev.trufflesleef.operands.Refusal;

/** Lets plain Java code send interop messages at compiled speed. It needs no language, as ours may not be permitted. */
abstract class InteropRoot extends RootNode {
    static final int CACHE_LIMIT = 4;

    @Child
    InteropLibrary interop = InteropLibrary.getFactory().createDispatched(CACHE_LIMIT);

    InteropRoot() {
        super(null);
    }

    static Refusal failure(Operand array) {
        CompilerDirectives.transferToInterpreter();
        return array.changedDuringCall();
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
