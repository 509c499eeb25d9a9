package dev.trufflesleef.vectorize;

import java.io.Serial;

/** Why a guest's function cannot become a program. The message names the construct and the remedy. */
public final class Unvectorizable extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    public Unvectorizable(String message) {
        super(message, null, false, false);
    }
}
