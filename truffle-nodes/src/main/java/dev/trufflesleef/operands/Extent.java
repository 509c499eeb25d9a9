package dev.trufflesleef.operands;

/**
 * The bytes in which an array's elements lie, as far as its language tells.
 *
 * @param owner the object that all views of this memory have in common; null if the array may lie anywhere
 * @param isExact false if the array only lies somewhere in the owner
 */
public record Extent(Object owner, long start, long size, boolean isExact) {
    static final Extent ANYWHERE = new Extent(null, 0, 0, false);

    public boolean surelyOverlaps(Extent other) {
        return owner != null && owner == other.owner && isExact && other.isExact && intersects(other);
    }

    public boolean mayOverlap(Extent other) {
        return owner == null
                || other.owner == null
                || owner == other.owner && (!isExact || !other.isExact || intersects(other));
    }

    /** Whether writing an element of one array could change an element of the other at another index. */
    public boolean mayOverlapPartly(Extent other) {
        return mayOverlap(other) && !(surelyOverlaps(other) && start == other.start && size == other.size);
    }

    private boolean intersects(Extent other) {
        return start < other.start + other.size && other.start < start + size;
    }
}
