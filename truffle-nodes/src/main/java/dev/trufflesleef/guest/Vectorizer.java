package dev.trufflesleef.guest;

import dev.trufflesleef.call.Caller;
import dev.trufflesleef.call.Tuple;

/** The Java side of {@code sleef.vectorize}. */
final class Vectorizer {
    private Vectorizer() {}

    /** What the guest's {@code sleef_vectorize} script is handed. */
    static Object builtins(Guest guest, Caller caller) {
        return new Tuple();
    }
}
