package dev.trufflesleef.operands;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.lang.ref.WeakReference;

/**
 * The layouts of the typed arrays that scripts described last, as asking one costs as much as a hundred sines. They are
 * held weakly, so they last until the next collection. Threads race here, which at worst loses one.
 */
final class RecentLayouts {
    private static final int CAPACITY = 8;

    private final WeakReference<?>[] entries = new WeakReference<?>[CAPACITY];
    private int next;

    /** It holds while the buffer keeps its size: an array never changes its buffer, its offset or its type. */
    private record Entry(Object array, Layout layout, long bufferSize) {}

    /** Null for an array that is unknown, or has been resized or detached. */
    Layout find(Object array) {
        for (WeakReference<?> reference : entries) {
            if (reference != null
                    && reference.get() instanceof Entry entry
                    && entry.array == array
                    && entry.bufferSize == sizeOf(entry.layout.view())) {
                return entry.layout;
            }
        }
        return null;
    }

    /** A view of another's buffer may be released at any time, and an empty array does not show that it is detached. */
    Layout remember(Object array, Layout layout) {
        if (layout.access() == Layout.Access.BUFFER && layout.owner() == layout.view() && layout.length() > 0) {
            int slot = next;
            next = (slot + 1) % CAPACITY;
            entries[slot] = new WeakReference<>(new Entry(array, layout, sizeOf(layout.view())));
        }
        return layout;
    }

    private static long sizeOf(Object buffer) {
        try {
            return InteropLibrary.getUncached().getBufferSize(buffer);
        } catch (UnsupportedMessageException e) {
            return -1;
        }
    }
}
