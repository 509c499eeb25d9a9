package dev.trufflesleef.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Supplier;

/** Evaluates a source. Contexts share this root, so it makes the value anew each time. */
final class ValueRootNode extends RootNode {
    private final Supplier<Object> value;

    ValueRootNode(SleefLanguage language, Supplier<Object> value) {
        super(language);
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return makeValue();
    }

    @TruffleBoundary
    private Object makeValue() {
        return value.get();
    }
}
