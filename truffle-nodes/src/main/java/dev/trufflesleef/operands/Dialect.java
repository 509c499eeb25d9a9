package dev.trufflesleef.operands;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropException;

/** What Java knows about the arrays of one guest, whichever language passes them. It holds no state. */
public abstract class Dialect {
    public final String languageId;
    private final String classPrefix;

    /** The guest's values are of classes whose names start with {@code classPrefix}. */
    protected Dialect(String languageId, String classPrefix) {
        this.languageId = languageId;
        this.classPrefix = classPrefix;
    }

    final boolean owns(Class<?> type) {
        return type.getName().startsWith(classPrefix);
    }

    /** If not, {@link #lend} declines every array. */
    public abstract boolean reachesInternals();

    /**
     * The memory of an array of one dimension, taken from the guest's {@link Internals}. An output must be writable.
     * For any other value it returns {@link #decline()}, and the guest's script is asked. Call sites inline this.
     */
    public abstract Memory lend(Object value, String name, boolean isOutput);

    /** Leaves compiled code first, which then has one way through {@link #lend} and need not allocate its result. */
    protected static Memory decline() {
        CompilerDirectives.transferToInterpreter();
        return null;
    }

    /** Whether an array is sure to have no element that is unlike the others, which its script need then not check. */
    protected boolean hasOnlyPlainElements(Object array) {
        return false;
    }

    /** The kind of array that the guest's script moves through a {@link Staging}. */
    protected Layout.Access stagedAccess() {
        return Layout.Access.BUFFER;
    }

    /** Whether a buffer only wraps the memory of another language, which its guest's script cannot tell. */
    protected boolean borrowsMemory(Object buffer) {
        return false;
    }

    /** The layout of an array of another context, where no script of ours may be, or null for that of any array. */
    protected Layout describeRemote(Object array, String name) throws InteropException {
        return null;
    }
}
