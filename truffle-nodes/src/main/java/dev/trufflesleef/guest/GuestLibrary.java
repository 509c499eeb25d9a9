package dev.trufflesleef.guest;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.instrumentation.TruffleInstrument.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.trufflesleef.Tier;
import dev.trufflesleef.call.Arguments;
import dev.trufflesleef.call.Builtin;
import dev.trufflesleef.call.Caller;
import dev.trufflesleef.call.DoubleStore;
import dev.trufflesleef.call.SharedCode;
import dev.trufflesleef.call.Tuple;
import dev.trufflesleef.formula.FormulaException;
import dev.trufflesleef.guest.python.PythonMath;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;
import dev.trufflesleef.program.Callee;
import java.io.IOException;

/** What the adapter of one guest, in one context, builds its {@code sleef} object from. */
final class GuestLibrary {
    /** JavaScript counts a buffer's bytes in an int. */
    private static final int MAX_ARRAY_LENGTH = (Integer.MAX_VALUE - 8) / Double.BYTES;

    private final Env env;
    private final SharedCode code;
    private final Guest guest;
    private Caller caller;

    GuestLibrary(Env env, SharedCode code, Guest guest) {
        this.env = env;
        this.code = code;
        this.guest = guest;
    }

    /** The functions connect, lookup, compile, allocate, info, load, and one for Python's math. Connect is called first. */
    Object builtins() {
        return new Tuple(
                new Builtin(arguments -> connect(arguments[0])),
                new Builtin(arguments -> lookup(arguments[0], (boolean) arguments[1])),
                new Builtin(arguments -> compile(arguments[0])),
                new Builtin(arguments -> allocate(arguments[0])),
                new Builtin(_ -> info()),
                new Builtin(_ -> loadVectorize()),
                new Builtin(_ -> PythonMath.support()));
    }

    /** Takes the guest's hooks, and gives the names of all functions, with spaces between. */
    private String connect(Object hooks) {
        caller = Caller.ofAdapter(code, guest.id, hooks);
        return String.join(" ", Callee.names());
    }

    private Object lookup(Object name, boolean isFast) {
        return caller.callable(
                Callee.find(javaString(name), isFast ? Tier.FAST : Tier.DEFAULT).orElseThrow());
    }

    private Object compile(Object source) {
        try {
            return caller.compile(javaString(source));
        } catch (Refusal refusal) {
            throw caller.error(refusal.in("sleef.compile"));
        } catch (FormulaException e) {
            throw caller.error(Refusal.of(Kind.SYNTAX, "sleef.compile: %s", e.getMessage()));
        }
    }

    /** The value of the guest's {@code sleef_vectorize}, and the builtins to call it with. */
    private Tuple loadVectorize() {
        return new Tuple(load("sleef_vectorize"), Vectorizer.builtins(guest, caller, this::load));
    }

    private Object load(String script) {
        try {
            return env.parse(guest.script(script)).call();
        } catch (IOException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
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
        Diagnosis info = Diagnosis.ofThisJvm();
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
