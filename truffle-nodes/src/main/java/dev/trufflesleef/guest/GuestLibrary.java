package dev.trufflesleef.guest;

import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.Tier;
import dev.trufflesleef.call.Builtin;
import dev.trufflesleef.call.Caller;
import dev.trufflesleef.call.Reducer;
import dev.trufflesleef.call.Session;
import dev.trufflesleef.call.Tuple;
import dev.trufflesleef.formula.FormulaException;
import dev.trufflesleef.guest.python.PythonMath;
import dev.trufflesleef.operands.DoubleStore;
import dev.trufflesleef.operands.Operand;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;
import dev.trufflesleef.operands.Values;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Tiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the adapter of one guest, in one context, builds its {@code sleef} object from. */
final class GuestLibrary {
    /** JavaScript counts a buffer's bytes in an int. */
    private static final int MAX_ARRAY_LENGTH = Operand.MAX_LENGTH / Double.BYTES;

    private final Installation installation;
    private final Session session;
    private final Guest guest;
    private Caller caller;

    /** The tier behind the guest's math functions, and so behind those that it vectorizes. */
    private volatile Tier installed = Tier.DEFAULT;

    GuestLibrary(Installation installation, Session session, Guest guest) {
        this.installation = installation;
        this.session = session;
        this.guest = guest;
    }

    /** The functions that {@code sleef_library} unpacks by position. It calls the first one first. */
    Object builtins() {
        return new Tuple(
                new Builtin(arguments -> connect(arguments[0])),
                new Builtin(arguments -> lookup(arguments[0], arguments[1])),
                new Builtin(arguments -> caller.guard("compile", () -> compile(arguments[0]))),
                new Builtin(arguments -> caller.guard("array", () -> allocate(arguments[0]))),
                new Builtin(_ -> info()),
                new Builtin(_ -> loadVectorize()),
                new Builtin(arguments -> reducer(arguments[0])),
                new Builtin(arguments -> caller.guard("threads", () -> threads(arguments))),
                new Builtin(_ -> PythonMath.support()),
                new Builtin(arguments -> caller.guard("install", () -> Tiers.name(tier(arguments[0])))),
                new Builtin(arguments -> follow(arguments[0])));
    }

    /** Takes the guest's hooks, and gives the names of all functions, with spaces between. */
    private String connect(Object hooks) {
        caller = new Caller(session, guest.id, hooks);
        return String.join(" ", Callee.names());
    }

    private Object lookup(Object name, Object tier) {
        return caller.callable(Callee.find(Values.string(name, "name"), tier(tier)).orElseThrow());
    }

    private static Tier tier(Object name) {
        String text = Values.string(name, "the tier");
        return Tiers.find(text)
                .orElseThrow(() ->
                        Refusal.of(Kind.VALUE, "there is no tier '%s'; use 'precise', 'default' or 'fast'", text));
    }

    private boolean follow(Object tier) {
        installed = tier(tier);
        return true;
    }

    private Object reducer(Object name) {
        return Reducer.valueOf(Values.string(name, "name").toUpperCase(Locale.ROOT))
                .calledBy(caller);
    }

    private Object compile(Object source) {
        try {
            return caller.compile(Values.string(source, "source"));
        } catch (FormulaException e) {
            throw Refusal.of(Kind.SYNTAX, "%s", e.getMessage());
        }
    }

    /** The value of the guest's {@code sleef_vectorize}, and the builtins to call it with. */
    private Tuple loadVectorize() {
        return new Tuple(load("sleef_vectorize"), Vectorizer.builtins(guest, caller, this::load, () -> installed));
    }

    private Object load(String script) {
        return installation.evaluate(guest, script);
    }

    /** A {@link DoubleStore}, as the guest's {@code sleef_arrays} wraps it. */
    private Object allocate(Object length) {
        double[] zeros = new double[Values.wholeNumber(length, "the length", 0, MAX_ARRAY_LENGTH)];
        return installation.arrays(guest).wrap().call(new DoubleStore(zeros));
    }

    private int threads(Object[] arguments) {
        if (arguments.length > 0 && !InteropLibrary.getUncached().isNull(arguments[0])) {
            session.setThreads(Values.wholeNumber(arguments[0], "the count", 1, Session.MAX_THREADS));
        }
        return session.threads();
    }

    private Tuple info() {
        Diagnosis info = Diagnosis.ofThisJvm();
        List<String> advice = new ArrayList<>(info.advice());
        if (!guest.dialect.reachesInternals()) {
            advice.add("most arrays are copied one element at a time, as the guest's classes are out of reach; use the"
                    + " class path or the manual's --add-exports, a GraalVM 25.0, and no -Dsleef.internals=false");
        }
        return new Tuple(
                info.version(),
                info.backend(),
                info.doubleLanes(),
                info.floatLanes(),
                info.fma(),
                info.truffleCompiles(),
                new Tuple(advice.toArray()));
    }
}
