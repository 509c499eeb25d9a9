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
import java.util.ArrayList;
import java.util.List;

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

    /** The interop array of the functions connect, compile, allocate and info. The adapter calls connect first. */
    public static Object builtins(SharedCode code, String languageId) {
        GuestLibrary library = new GuestLibrary(code, languageId);
        return new Tuple(
                new Builtin(arguments -> library.connect(arguments[0])),
                new Builtin(arguments -> library.compile(arguments[0])),
                new Builtin(arguments -> library.allocate(arguments[0])),
                new Builtin(_ -> info()));
    }

    /** Takes the hooks of {@link AdapterCaller}. Gives, per function: name, summary, default tier, fast tier. */
    private Tuple connect(Object hooks) {
        caller = new AdapterCaller(code, languageId, hooks);
        List<Tuple> rows = new ArrayList<>();
        for (MathFunction function : Catalog.ALL) {
            rows.add(row(function, false));
            rows.add(row(function, true));
        }
        return new Tuple(rows.toArray());
    }

    private Tuple row(MathFunction function, boolean isFloat) {
        return new Tuple(
                function.name() + (isFloat ? "f" : ""),
                function.summary(),
                code.function(function, Tier.DEFAULT, isFloat).calledBy(caller),
                code.function(function, Tier.FAST, isFloat).calledBy(caller));
    }

    private Object compile(Object source) {
        Refusal refusal;
        try {
            Object value = code.formula(InteropLibrary.getUncached().asString(source));
            return value instanceof SleefFunction function ? function.calledBy(caller) : value;
        } catch (UnsupportedMessageException e) {
            refusal = Refusal.of(Kind.TYPE, "source must be a string, not %s", Arguments.typeName(source));
        } catch (FormulaException e) {
            refusal = Refusal.of(Kind.SYNTAX, "%s", e.getMessage());
        }
        throw caller.error(refusal.in("sleef.compile"));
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
