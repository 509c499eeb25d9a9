package dev.trufflesleef.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.Locale;

/** A guest whose adapter has a function, a hook, for each method of {@link Caller} that it has its own answer to. */
final class AdapterCaller extends Caller {
    private final Hook newArray;
    private final Hook finish;
    private final Hook pair;
    private final Hook coerce;
    private final Hook storage;
    private final Hook copy;
    private final Hook store;
    private final Hook fail;

    private record Hook(CallTarget target, Object function) {
        Object call(Object... arguments) {
            return target.call(function, arguments);
        }
    }

    /** {@code hooks} is a hash from names to functions. The hooks finish, coerce, copy and store are optional. */
    AdapterCaller(SharedCode code, String languageId, Object hooks) {
        super(code);
        newArray = hook(languageId, hooks, "newArray");
        finish = hook(languageId, hooks, "finish");
        pair = hook(languageId, hooks, "pair");
        coerce = hook(languageId, hooks, "coerce");
        storage = hook(languageId, hooks, "storage");
        copy = hook(languageId, hooks, "copy");
        store = hook(languageId, hooks, "store");
        fail = hook(languageId, hooks, "fail");
    }

    private Hook hook(String languageId, Object hooks, String name) {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            return interop.isHashEntryReadable(hooks, name)
                    ? new Hook(code.hookTarget(languageId + " " + name), interop.readHashValue(hooks, name))
                    : null;
        } catch (InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    @Override
    Object newArray(Operand like, ElementType type) {
        return newArray.call(like.value, like.length, like.type != null, type == ElementType.FLOAT);
    }

    @Override
    Object finish(Object filled, Operand like) {
        return finish == null ? filled : finish.call(filled, like.value);
    }

    @Override
    Object pair(Object first, Object second) {
        return pair.call(first, second);
    }

    @Override
    Object coerce(Object value) {
        return coerce == null ? value : coerce.call(value);
    }

    @Override
    double[] storage(Object array) {
        return doubles(storage.call(array));
    }

    @Override
    double[] copy(Object array) {
        return copy == null ? null : doubles(copy.call(array));
    }

    private double[] doubles(Object found) {
        if (found instanceof DoubleStore ours) {
            return ours.values;
        }
        // A hook answers false for an array that is out of its reach.
        return !(found instanceof Boolean) && code.unwrap(found) instanceof double[] values ? values : null;
    }

    @Override
    boolean canStore() {
        return store != null;
    }

    @Override
    void store(BufferOperand target, int from, double[] source, int count) {
        store.call(target.value, from, new DoubleStore(source), count, target.type == ElementType.FLOAT);
    }

    @Override
    RuntimeException error(Refusal refusal) {
        fail.call(refusal.kind().name().toLowerCase(Locale.ROOT), refusal.getMessage());
        return refusal;
    }
}
