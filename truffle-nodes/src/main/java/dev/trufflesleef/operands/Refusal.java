package dev.trufflesleef.operands;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.io.Serial;
import java.util.Locale;

/** Why a call is refused. An adapter raises its language's error for the kind instead. */
public final class Refusal extends AbstractTruffleException {
    @Serial
    private static final long serialVersionUID = 1;

    public enum Kind {
        /** Too few or too many arguments. */
        ARITY,
        /** Neither a number nor a suitable array. */
        TYPE,
        /** The right type, but a wrong length, shape or place. */
        VALUE,
        READ_ONLY,
        /** The array has given up its memory. */
        DETACHED,
        MEMORY,
        /** A bad formula. */
        SYNTAX
    }

    private final Kind kind;

    private Refusal(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    @TruffleBoundary
    public static Refusal of(Kind kind, String format, Object... arguments) {
        return new Refusal(kind, String.format(Locale.ROOT, format, arguments));
    }

    public Refusal in(String functionName) {
        return new Refusal(kind, functionName + ": " + getMessage());
    }

    public Kind kind() {
        return kind;
    }
}
