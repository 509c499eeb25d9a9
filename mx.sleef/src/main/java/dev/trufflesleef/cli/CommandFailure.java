package dev.trufflesleef.cli;

import java.io.Serial;

/** Ends a command with status 1 and a message that names the cause, without a stack trace. */
public final class CommandFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
