package dev.trufflesleef.cli;

import java.io.Serial;

/** Ends a command with status 2 and a message that says what to type instead. */
final class UsageError extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    UsageError(String message) {
        super(message);
    }
}
