package dev.trufflesleef.tiny;

import com.oracle.truffle.api.exception.AbstractTruffleException;

/** A program that is not a pipeline. */
final class TinyError extends AbstractTruffleException {
    private static final long serialVersionUID = 1L;

    TinyError(String message) {
        super(message);
    }
}
