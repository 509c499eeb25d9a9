package dev.trufflesleef.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.trufflesleef.Tier;
import dev.trufflesleef.formula.FormulaException;
import dev.trufflesleef.interop.Refusal.Kind;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.polyglot.SleefInfo;
import dev.trufflesleef.polyglot.SleefMath;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the adapter of one guest, in one context, builds its {@code sleef} object from. */
public final class GuestLibrary {
    /** JavaScript counts a buffer's bytes in an int. */
    private static final int MAX_ARRAY_LENGTH = Operand.MAX_LENGTH / Double.BYTES;

    private final SharedCode code;
    private final String languageId;
    private AdapterCaller caller;

    private GuestLibrary(SharedCode code, String languageId) {
        this.code = code;
        this.languageId = languageId;
    }

    /** The interop array of the functions connect, lookup, compile, allocate and info. Connect comes first. */
    public static Object builtins(SharedCode code, String languageId) {
        GuestLibrary library = new GuestLibrary(code, languageId);
        return new Tuple(
                new Builtin(arguments -> library.connect(arguments[0])),
                new Builtin(arguments -> library.lookup(arguments[0], (boolean) arguments[1])),
                new Builtin(arguments -> library.compile(arguments[0])),
                new Builtin(arguments -> library.allocate(arguments[0])),
                new Builtin(_ -> info()));
    }

    /** Takes the hooks of {@link AdapterCaller}, and gives the names of all functions, with spaces between. */
    private String connect(Object hooks) {
        caller = new AdapterCaller(code, languageId, hooks);
        return Catalog.ALL.stream()
                .map(function -> function.name() + " " + function.name() + "f")
                .collect(Collectors.joining(" "));
    }

    private SleefFunction lookup(Object guestName, boolean isFast) {
        String name = javaString(guestName);
        Optional<MathFunction> inDouble = Catalog.find(name);
        MathFunction function = inDouble.or(() -> Catalog.find(name.substring(0, name.length() - 1)))
                .orElseThrow();
        return code.function(function, isFast ? Tier.FAST : Tier.DEFAULT, inDouble.isEmpty())
                .calledBy(caller);
    }

    private Object compile(Object source) {
        try {
            Object value = code.formula(javaString(source));
            return value instanceof SleefFunction function ? function.calledBy(caller) : value;
        } catch (Refusal refusal) {
            throw caller.error(refusal.in("sleef.compile"));
        } catch (FormulaException e) {
            throw caller.error(Refusal.of(Kind.SYNTAX, "sleef.compile: %s", e.getMessage()));
        }
    }

    private static String javaString(Object source) {
        try {
            return InteropLibrary.getUncached().asString(source);
        } catch (UnsupportedMessageException e) {
            throw Refusal.of(Kind.TYPE, "source must be a string, not %s", Arguments.typeName(source));
        }
    }

    private DoubleStore allocate(Object length) {
        Double number = Arguments.roundedNumber(length);
        if (number != null && number >= 0 && number <= MAX_ARRAY_LENGTH && number == Math.rint(number)) {
            return new DoubleStore(new double[number.intValue()]);
        }
        Refusal refusal = number == null
                ? Refusal.of(Kind.TYPE, "the length must be a number, not %s", Arguments.typeName(length))
                : Refusal.of(Kind.VALUE, "the length must be a whole number from 0 to %d", MAX_ARRAY_LENGTH);
        throw caller.error(refusal.in("sleef.array"));
    }

    private static Tuple info() {
        SleefInfo info = SleefMath.info();
        return new Tuple(
                info.version(),
                info.backend(),
                info.doubleLanes(),
                info.floatLanes(),
                info.fma(),
                info.truffleCompiles(),
                new Tuple(info.advice().toArray()));
    }
}
