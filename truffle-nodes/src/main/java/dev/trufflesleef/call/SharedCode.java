package dev.trufflesleef.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.source.Source;
import dev.trufflesleef.formula.Formula;
import dev.trufflesleef.language.SleefLanguage;
import dev.trufflesleef.program.Callee;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.concurrent.ConcurrentHashMap;
import org.graalvm.polyglot.Context;

/**
 * The code behind guests' calls. It holds nothing of any context: each instance of the language has one for all the
 * contexts that share it, and a context that does not permit the language has its own.
 */
public final class SharedCode {
    private static final int REMEMBERED_FORMULAS = 64;

    private final Map<Class<?>, ArrayAccess> accessByClass = new ConcurrentHashMap<>();
    private final Map<String, CallTarget> hookTargets = new ConcurrentHashMap<>();
    private final Map<Callee, SleefFunction> functions = new ConcurrentHashMap<>();
    private final SequencedMap<String, Compiled> formulas = new LinkedHashMap<>();
    private final Caller plainCaller = new Caller(this);
    private final boolean hasLanguage;

    /** A formula's {@link SleefFunction} or {@code Double}, and its warnings. */
    record Compiled(Object value, List<String> warnings) {}

    public SharedCode(boolean hasLanguage) {
        this.hasLanguage = hasLanguage;
    }

    /** The Java object behind a host object. Only a language has an Env, which is the quicker way to it. */
    Object unwrap(Object hostObject) {
        return hasLanguage
                ? SleefLanguage.env(null).asHostObject(hostObject)
                : Context.getCurrent().asValue(hostObject).asHostObject();
    }

    Caller plainCaller() {
        return plainCaller;
    }

    ArrayAccess accessTo(Object value) {
        ArrayAccess access = accessByClass.get(value.getClass());
        if (access == null) {
            accessByClass.putIfAbsent(value.getClass(), new ArrayAccess(value));
            return accessByClass.get(value.getClass());
        }
        return access;
    }

    /** Calls its first argument with the array that is its second. Each hook has its own, which inlines it. */
    CallTarget hookTarget(String hook) {
        return hookTargets.computeIfAbsent(hook, _ -> new CallHook().getCallTarget());
    }

    SleefFunction function(Callee callee) {
        return functions.computeIfAbsent(callee, _ -> new SleefFunction(Computation.of(callee)));
    }

    /** A recent formula keeps its compiled code. */
    Compiled formula(String source) {
        synchronized (formulas) {
            Compiled value = formulas.get(source);
            if (value == null) {
                Formula formula = Formula.parse(
                        Source.newBuilder(SleefLanguage.ID, source, "formula").build(), null);
                Object meaning = Computation.meaningOf(formula);
                value = new Compiled(
                        meaning instanceof Computation computation ? new SleefFunction(computation) : meaning,
                        formula.warnings());
            }
            formulas.putLast(source, value);
            if (formulas.size() > REMEMBERED_FORMULAS) {
                formulas.pollFirstEntry();
            }
            return value;
        }
    }

    private static final class CallHook extends InteropRoot {
        @Override
        public Object execute(VirtualFrame frame) {
            try {
                return interop.execute(frame.getArguments()[0], (Object[]) frame.getArguments()[1]);
            } catch (InteropException e) {
                throw CompilerDirectives.shouldNotReachHere(e);
            }
        }
    }
}
