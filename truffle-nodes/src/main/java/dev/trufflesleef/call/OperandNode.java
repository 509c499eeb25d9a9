package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.operands.Dialect;
import dev.trufflesleef.operands.Memory;

/** One argument of a call site, with an inline cache of the classes of array that it has been given. */
@GenerateInline(false)
abstract class OperandNode extends Node {
    /** A guest may store an array as doubles only once it has been filled. Each decline deoptimizes. */
    private static final int MAX_DECLINES = 3;

    private final String name;
    private final boolean isOutput;

    private int declines;

    @CompilationFinal
    private boolean declinesOften;

    OperandNode(String name, boolean isOutput) {
        this.name = name;
        this.isOutput = isOutput;
    }

    /** A {@code Double}, a {@link Memory}, or null for any other value. */
    abstract Object execute(Session session, Object value);

    @Specialization
    static Object doDouble(Session session, double value) {
        return value;
    }

    @Specialization
    static Object doInt(Session session, int value) {
        return (double) value;
    }

    @Specialization(
            guards = {"value.getClass() == type", "dialect != null"},
            limit = "3")
    final Object doLent(
            Session session,
            TruffleObject value,
            @Cached("value.getClass()") Class<?> type,
            @Cached("session.recognizer().dialectOf(value)") Dialect dialect) {
        if (declinesOften) {
            return lendOutOfLine(dialect, value);
        }
        Memory memory = dialect.lend(CompilerDirectives.castExact(value, type), name, isOutput);
        if (memory == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            declinesOften = ++declines > MAX_DECLINES;
        }
        return memory;
    }

    @TruffleBoundary
    private Memory lendOutOfLine(Dialect dialect, Object value) {
        return dialect.lend(value, name, isOutput);
    }

    @Specialization(guards = "!isNumber(value)")
    static Object doOther(Session session, Object value) {
        return null;
    }

    static boolean isNumber(Object value) {
        return value instanceof Double || value instanceof Integer;
    }
}
