package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.trufflesleef.Precision;
import dev.trufflesleef.language.SleefLanguage;
import dev.trufflesleef.nodes.array.ArrayProgramNode;
import dev.trufflesleef.operands.Refusal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A computation as a value that any language can call: on numbers, arrays or a mix, with optional outputs. */
@ExportLibrary(InteropLibrary.class)
public final class SleefFunction implements TruffleObject {
    final Computation computation;
    private final Map<Precision, ArrayProgramNode> blocks;

    /** Null unless an adapter has asked for its own language's arrays and errors. */
    private final Caller adapter;

    /** The value holds compiled code but no context, so the contexts that share a language may share it too. */
    public SleefFunction(Computation computation) {
        this(computation, new ConcurrentHashMap<>(), null);
    }

    private SleefFunction(Computation computation, Map<Precision, ArrayProgramNode> blocks, Caller adapter) {
        this.computation = computation;
        this.blocks = blocks;
        this.adapter = adapter;
    }

    public Computation computation() {
        return computation;
    }

    SleefFunction calledBy(Caller caller) {
        return new SleefFunction(computation, blocks, caller);
    }

    ArrayProgramNode block(Precision precision) {
        ArrayProgramNode block = blocks.get(precision);
        return block != null ? block : blocks.computeIfAbsent(precision, computation::createBlock);
    }

    @TruffleBoundary
    Object tuple(Object[] values) {
        return caller().tuple(values);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    Object callInGeneral(Object[] arguments) {
        Caller caller = caller();
        try {
            return new GeneralCall(this, caller).run(arguments);
        } catch (Refusal refusal) {
            throw caller.error(refusal.in("sleef." + computation.name()));
        }
    }

    private Caller caller() {
        return adapter != null ? adapter : SleefLanguage.get(null).sharedCode().plainCaller();
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    /** Reporting polymorphism has Truffle split a generic wrapper, so that each call site inlines its own kernel. */
    @ExportMessage
    @ReportPolymorphism
    static final class Execute {
        @Specialization(guards = "function.computation == call.computation", limit = "4")
        static Object doCached(
                SleefFunction function,
                Object[] arguments,
                @Cached("create(function.computation)") ScalarCallNode call) {
            return call.execute(function, arguments);
        }

        @Specialization(replaces = "doCached")
        static Object doAny(SleefFunction function, Object[] arguments) {
            return function.callInGeneral(arguments);
        }
    }

    // JavaScript gets this value unwrapped, and expects a function to have a name and a length.
    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    Object getMembers(boolean includeInternal) {
        return includeInternal ? new Tuple("name", "length") : new Tuple();
    }

    @ExportMessage(name = "isMemberReadable")
    @ExportMessage(name = "isMemberInternal")
    boolean hasMember(String member) {
        return "name".equals(member) || "length".equals(member);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String member) throws UnknownIdentifierException {
        return switch (member) {
            case "name" -> computation.name();
            case "length" -> computation.parameterNames().size();
            default -> throw UnknownIdentifierException.create(member);
        };
    }

    @ExportMessage
    boolean hasExecutableName() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getExecutableName() {
        return computation.name();
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return "sleef." + computation.name() + "(" + String.join(", ", computation.parameterNames()) + ")";
    }
}
