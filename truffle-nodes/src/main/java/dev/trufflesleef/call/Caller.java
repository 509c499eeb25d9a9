package dev.trufflesleef.call;

import dev.trufflesleef.language.SleefLanguage;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Program;
import java.util.concurrent.atomic.AtomicReference;

/** Whoever calls a function, and so decides what arrays, tuples and errors it gets. This class serves plain interop. */
public sealed class Caller permits AdapterCaller {
    final SharedCode code;
    final RecentArrays recentArrays = new RecentArrays();
    private final AtomicReference<Workspace> spare = new AtomicReference<>();

    Caller(SharedCode code) {
        this.code = code;
    }

    /** A guest whose adapter has these hooks: a hash from names to functions. */
    public static Caller ofAdapter(SharedCode code, String languageId, Object hooks) {
        return new AdapterCaller(code, languageId, hooks);
    }

    /** A catalog function as this caller's callable value. */
    public final Object callable(Callee callee) {
        return code.function(callee).calledBy(this);
    }

    /** A program as this caller's callable value. Errors call it {@code sleef.name}. */
    public final Object callable(String name, Program program) {
        return new SleefFunction(Computation.of(name, program)).calledBy(this);
    }

    /** The callable value or the number that a formula stands for, and then each of its warnings. */
    public final Tuple compile(String source) {
        SharedCode.Compiled compiled = code.formula(source);
        Object value = compiled.value() instanceof SleefFunction function ? function.calledBy(this) : compiled.value();
        value = value instanceof Tuple numbers ? tuple(numbers.elements) : value;
        return new Tuple(value, new Tuple(compiled.warnings().toArray()));
    }

    /** The result of a call that one of its arguments takes over, as a tracing value does, or else null. */
    Object delegate(Object argument, SleefFunction function, Object[] arguments) {
        return null;
    }

    /** A call that finds the spare one taken, by another thread or an outer call, gets a new one. */
    final Workspace borrowWorkspace() {
        Workspace workspace = spare.getAndSet(null);
        return workspace != null ? workspace : newWorkspace();
    }

    Workspace newWorkspace() {
        return new Workspace(new byte[Workspace.BLOCK_BYTES], null);
    }

    final void returnWorkspace(Workspace workspace) {
        spare.setRelease(workspace);
    }

    /** An array for a result, as long as {@code like} and of its kind, with elements of {@code type} if it is typed. */
    Object newArray(Operand like, ElementType type) {
        if (like instanceof HeapOperand && code.accessTo(like.value).isHost) {
            Object array = type == ElementType.FLOAT ? new float[like.length] : new double[like.length];
            return SleefLanguage.env(null).asGuestValue(array);
        }
        return new DoubleStore(new double[like.length]);
    }

    /** The final form of a new array once it is filled, for kinds that cannot be written. */
    Object finish(Object filled, Operand like) {
        return filled;
    }

    Object tuple(Object[] values) {
        return new Tuple(values);
    }

    /** The number or array that a value stands for by the caller's rules, or else the value. */
    Object coerce(Object value) {
        return value;
    }

    /** The very array that holds the elements of a guest's array or buffer, or null. */
    double[] storage(Object array) {
        return null;
    }

    /** Copies elements of an untyped array in one step, and tells whether it could: only if all are doubles. */
    boolean load(Operand source, int from, double[] to, int at, int count) {
        return false;
    }

    /**
     * Copies a {@code double[]} or {@code float[]} to a target that holds such in one step, and tells whether it could.
     */
    boolean store(Operand target, int from, Object values, int count, Workspace workspace) {
        return false;
    }

    /** Throws or returns the caller's error for a refusal. */
    public RuntimeException error(Refusal refusal) {
        return refusal;
    }
}
