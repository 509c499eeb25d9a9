package dev.trufflesleef.interop;

import dev.trufflesleef.language.SleefLanguage;
import java.util.concurrent.atomic.AtomicReference;

/** Whoever calls a function, and so decides what arrays, pairs and errors it gets. This class serves plain interop. */
sealed class Caller permits AdapterCaller {
    final SharedCode code;
    final RecentArrays recentArrays = new RecentArrays();
    private final AtomicReference<Workspace> spare = new AtomicReference<>();

    Caller(SharedCode code) {
        this.code = code;
    }

    /** A call that finds the spare one taken, by another thread or an outer call, gets a new one. */
    final Workspace borrowWorkspace() {
        Workspace workspace = spare.getAndSet(null);
        return workspace != null ? workspace : new Workspace();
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

    Object pair(Object first, Object second) {
        return new Tuple(first, second);
    }

    /** The number or array that a value stands for by the caller's rules, or else the value. */
    Object coerce(Object value) {
        return value;
    }

    /** The very array that holds the elements of a guest's array or buffer, or null. */
    double[] storage(Object array) {
        return null;
    }

    /** The elements of an untyped array, copied in one step, or null. */
    double[] copy(Object array) {
        return null;
    }

    boolean canStore() {
        return false;
    }

    /** Copies {@code count} elements of the target's type, packed in {@code source}, to the target in one step. */
    void store(BufferOperand target, int from, double[] source, int count) {
        throw new UnsupportedOperationException("this caller has no bulk write");
    }

    /** Throws or returns the caller's error for a refusal. */
    RuntimeException error(Refusal refusal) {
        return refusal;
    }
}
