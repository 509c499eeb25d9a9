package dev.trufflesleef.tester;

/** A run cannot go on, for a reason that the user can mend. */
final class TesterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TesterException(String message) {
        super(message);
    }

    TesterException(String message, Throwable cause) {
        super(message, cause);
    }
}
