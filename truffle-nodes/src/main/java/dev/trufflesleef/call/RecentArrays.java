package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.lang.ref.WeakReference;

/**
 * The layouts of the typed arrays seen last, held weakly. Programs pass the same arrays over and over, and asking a
 * guest for a layout costs as much as hundreds of sines. Threads race here, which at worst loses an entry.
 */
final class RecentArrays {
    private static final int CAPACITY = 8;

    private final Layout[] layouts = new Layout[CAPACITY];
    private int next;

    /** It holds as long as the buffer keeps its size: an array never changes its buffer, offset or type. */
    private record Layout(
            WeakReference<Object> array,
            WeakReference<Object> buffer,
            long bufferSize,
            long byteOffset,
            int length,
            ElementType type,
            boolean isBorrowed) {}

    /** Null for an array that is unknown, or has been resized or detached. */
    Operand find(Object array, String name, Caller caller) {
        for (Layout known : layouts) {
            Object buffer = known != null && known.array.refersTo(array) ? known.buffer.get() : null;
            if (buffer != null && sizeOf(buffer) == known.bufferSize) {
                long size = (long) known.length * known.type.size;
                Extent extent = new Extent(buffer, known.byteOffset, size, null, known.isBorrowed);
                Operand elements = new ElementsOperand(array, name, known.length, known.type, extent, caller);
                return new BufferOperand(elements, buffer, known.byteOffset, caller);
            }
        }
        return null;
    }

    void remember(BufferOperand array) {
        // A memoryview may be released at any time, and an empty array does not show that it has been detached.
        boolean isMemoryView =
                array.buffer == array.value && (array.extent.owner() != array.value || array.extent.isBorrowed());
        if (!isMemoryView && array.length > 0) {
            int slot = next;
            next = (slot + 1) % CAPACITY;
            layouts[slot] = new Layout(
                    new WeakReference<>(array.value),
                    new WeakReference<>(array.buffer),
                    sizeOf(array.buffer),
                    array.byteOffset,
                    array.length,
                    array.type,
                    array.extent.isBorrowed());
        }
    }

    private static long sizeOf(Object buffer) {
        try {
            return InteropLibrary.getUncached().getBufferSize(buffer);
        } catch (UnsupportedMessageException e) {
            return -1;
        }
    }
}
