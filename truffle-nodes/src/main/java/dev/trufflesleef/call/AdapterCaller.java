package dev.trufflesleef.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.operands.Refusal;
import java.util.Locale;

/** A guest whose adapter has a function, a hook, for each method of {@link Caller} that it has its own answer to. */
final class AdapterCaller extends Caller {
    /** Fewer elements are written sooner than a hook is called. */
    private static final int LEAST_BULK = 64;

    private final Hook newArray;
    private final Hook finish;
    private final Hook tuple;
    private final Hook coerce;
    private final Hook storage;
    private final Hook load;
    private final Hook newStaging;
    private final Hook store;
    private final Hook fail;
    private final Hook delegate;

    private record Hook(CallTarget target, Object function) {
        Object call(Object... arguments) {
            return target.call(function, arguments);
        }
    }

    /** {@code hooks} is a hash from names to functions. Only newArray, tuple, storage and fail are required. */
    AdapterCaller(SharedCode code, String languageId, Object hooks) {
        super(code);
        newArray = hook(languageId, hooks, "newArray");
        finish = hook(languageId, hooks, "finish");
        tuple = hook(languageId, hooks, "tuple");
        coerce = hook(languageId, hooks, "coerce");
        storage = hook(languageId, hooks, "storage");
        load = hook(languageId, hooks, "load");
        newStaging = hook(languageId, hooks, "newStaging");
        store = hook(languageId, hooks, "store");
        delegate = hook(languageId, hooks, "delegate");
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
    Object tuple(Object[] values) {
        return tuple.call(values);
    }

    @Override
    Object delegate(Object argument, SleefFunction function, Object[] arguments) {
        Object result = delegate == null ? argument : delegate.call(argument, function, new Tuple(arguments));
        return delegate == null || result == function ? null : result;
    }

    @Override
    Object coerce(Object value) {
        return coerce == null ? value : coerce.call(value);
    }

    @Override
    double[] storage(Object array) {
        Object found = storage.call(array);
        if (found instanceof DoubleStore ours) {
            return ours.values;
        }
        // A hook answers false for an array that is out of its reach.
        return !(found instanceof Boolean) && code.unwrap(found) instanceof double[] values ? values : null;
    }

    @Override
    Workspace newWorkspace() {
        if (newStaging == null) {
            return super.newWorkspace();
        }
        Object guestBytes = newStaging.call(Workspace.BLOCK_BYTES);
        return new Workspace((byte[]) code.unwrap(storage.call(guestBytes)), guestBytes);
    }

    @Override
    boolean load(Operand source, int from, double[] to, int at, int count) {
        return load != null && (boolean) load.call(source.value, from, new DoubleStore(to), at, count);
    }

    @Override
    boolean store(Operand target, int from, Object values, int count, Workspace workspace) {
        return store != null
                && count >= LEAST_BULK
                && (boolean) store.call(
                        target.value, from, workspace.expose(values, count), count, values instanceof float[]);
    }

    @Override
    public RuntimeException error(Refusal refusal) {
        fail.call(refusal.kind().name().toLowerCase(Locale.ROOT), refusal.getMessage());
        return refusal;
    }
}
