package dev.trufflesleef.operands;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * Interop has no bulk write, but a guest can copy between its own arrays. This is memory that both Java and one guest
 * reach, and the function of the guest's {@code sleef_arrays} script that moves a block between it and an array.
 */
final class Staging {
    /** For fewer elements, a call of the script costs more than it saves. */
    static final int SHORTEST = 200;

    private final Function<DoubleStore, Area> opener;
    private final AtomicReference<Area> spare = new AtomicReference<>();

    /**
     * @param memory null if the script has none to offer
     * @param move takes an array, an index, a count and whether to write, and tells whether it could
     */
    record Area(MemorySegment memory, Object move) {}

    /** {@code opener} offers the script a store to use. */
    Staging(Function<DoubleStore, Area> opener) {
        this.opener = opener;
    }

    /** The way through it for one array. A null {@code staging} serves no block. */
    record Route(Staging staging, Object array, ElementType type, InteropLoops loops) {
        static final Route NONE = new Route(null, null, null, null);

        /** Tells whether it moved the block. */
        boolean move(int from, Object block, int count, boolean writes) {
            return staging != null && count >= SHORTEST && staging.move(this, from, block, count, writes);
        }
    }

    private boolean move(Route route, int from, Object block, int count, boolean writes) {
        Area area = spare.getAndSet(null);
        if (area == null) {
            // Never a block of the workspace, which other contexts use too.
            area = opener.apply(new DoubleStore(new double[InteropLoops.LONGEST]));
        }
        boolean isMoved = area.memory != null && (long) count * route.type.size <= area.memory.byteSize();
        if (isMoved && writes) {
            route.type.write(area.memory, ByteOrder.nativeOrder(), 0, block, count);
        }
        Object[] arguments = {route.array, from, count, writes};
        isMoved = isMoved && Boolean.TRUE.equals(route.loops.execute.call(area.move, arguments));
        if (isMoved && !writes) {
            route.type.read(area.memory, ByteOrder.nativeOrder(), 0, block, count);
        }
        spare.setRelease(area);
        return isMoved;
    }
}
