package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.InteropLibrary;

/**
 * Where an array's elements lie, as far as its language tells.
 *
 * @param view the array itself if its place within the owner is unknown, or else null
 * @param isBorrowed whether the owner only wraps memory that any other owner may hold
 */
record Extent(Object owner, long start, long size, Object view, boolean isBorrowed) {
    Extent(Object owner, long start, long size) {
        this(owner, start, size, null, false);
    }

    static Extent borrowed(Object owner, long start, long size) {
        return new Extent(owner, start, size, null, true);
    }

    static Extent somewhereIn(Object owner, Object view, long size) {
        return new Extent(owner, 0, size, view, false);
    }

    boolean surelyOverlaps(Extent other) {
        return hasOwnerOf(other) && view == other.view && intersects(other);
    }

    /** Whether writing an element of one array could change an element of the other at another index. */
    boolean mayPartlyOverlap(Extent other) {
        if (!hasOwnerOf(other)) {
            return isBorrowed || other.isBorrowed;
        }
        return view != other.view || intersects(other) && (start != other.start || size != other.size);
    }

    private boolean intersects(Extent other) {
        return start < other.start + other.size && other.start < start + size;
    }

    private boolean hasOwnerOf(Extent other) {
        InteropLibrary interop = InteropLibrary.getUncached();
        return owner == other.owner
                || isProxy(owner) && isProxy(other.owner) && interop.isIdentical(owner, other.owner, interop);
    }

    /** Whether a value stands for one of another context, which gets a new proxy each time that it crosses over. */
    static boolean isProxy(Object value) {
        return value.getClass().getName().equals("com.oracle.truffle.polyglot.OtherContextGuestObject");
    }
}
