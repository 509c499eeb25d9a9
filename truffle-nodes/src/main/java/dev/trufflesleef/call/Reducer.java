package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.nodes.array.Reduction;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;
import java.util.Arrays;
import java.util.Locale;

/** The guests' {@code sum}, {@code min} and {@code max}: of an array, or of a function's results on arrays. */
public enum Reducer {
    SUM,
    MIN,
    MAX;

    private final String guestName = name().toLowerCase(Locale.ROOT);

    /** The function that a guest calls. */
    public Builtin calledBy(Caller caller) {
        SleefFunction identity = new SleefFunction(caller.session.code.identity(), caller);
        return new Builtin(arguments -> caller.guard(guestName, () -> reduce(identity, arguments)));
    }

    private Object reduce(SleefFunction identity, Object[] arguments) {
        Object first = arguments.length == 0 ? false : arguments[0];
        if (first instanceof SleefFunction function) {
            if (function.computation().resultCount() != 1) {
                throw Refusal.of(
                        Kind.TYPE,
                        "%s has several results; give a function with one",
                        function.computation().name());
            }
            Object[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
            return new GeneralCall(new SleefFunction(function.definition, identity.caller), rest).reduce(this::create);
        }
        if (InteropLibrary.getUncached().isExecutable(first)
                && !InteropLibrary.getUncached().hasArrayElements(first)) {
            throw Refusal.of(Kind.TYPE, "the function is not one of sleef's; pass it through vectorize first");
        }
        return new GeneralCall(identity, arguments).reduce(this::create);
    }

    private Reduction create(int length) {
        if (this != SUM && length == 0) {
            throw Refusal.of(Kind.VALUE, "the array is empty; only a sum has a value then");
        }
        return this == SUM ? Reduction.sum(length) : Reduction.extreme(length, this == MAX);
    }
}
