package dev.trufflesleef.bench.measure;

import java.io.Serial;

/** A peer cannot run here. The message goes into the report, and says what to install. */
final class AbsentPeerException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    AbsentPeerException(String message) {
        super(message);
    }
}
