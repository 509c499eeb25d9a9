package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.function.Function;

/** Java code that an adapter calls without host access. */
@ExportLibrary(InteropLibrary.class)
public final class Builtin implements TruffleObject {
    private final Function<Object[], Object> body;

    public Builtin(Function<Object[], Object> body) {
        this.body = body;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(Object[] arguments) {
        return body.apply(arguments);
    }
}
