package dev.trufflesleef.kernel;

/**
 * The lanes that a vector loop of the precise tier left undecided, with their arguments, which the loop may overwrite.
 * The loop notes whole vectors; {@link #gather} then packs their undecided lanes for the next phase.
 */
public final class Deferred {
    /** The most elements that a loop may run between two gatherings. */
    static final int CAPACITY = 512;

    private static final int LANES = Species.DOUBLES.length();

    public final double[] xs = new double[CAPACITY];
    public final double[] ys = new double[CAPACITY];

    /** For each gathered lane, its index in the first argument's array. */
    final int[] positions = new int[CAPACITY];

    /** Room for the next phase's results. */
    final double[][] results = new double[2][CAPACITY];

    private final int[] starts = new int[CAPACITY / LANES];
    private final long[] masks = new long[CAPACITY / LANES];
    private int vectors;

    /** Returns where the vector's arguments belong. One with no undecided lane gives way to the next. */
    public int note(int start, long undecidedLanes) {
        int slot = vectors;
        starts[slot] = start;
        masks[slot] = undecidedLanes;
        vectors += (int) (-undecidedLanes >>> Long.SIZE - 1);
        return slot * LANES;
    }

    /** Moves the undecided lanes to the front, forgets the vectors, and returns the number of lanes. */
    int gather() {
        int count = 0;
        for (int slot = 0; slot < vectors; slot++) {
            for (long lanes = masks[slot]; lanes != 0; lanes &= lanes - 1) {
                int lane = Long.numberOfTrailingZeros(lanes);
                xs[count] = xs[slot * LANES + lane];
                ys[count] = ys[slot * LANES + lane];
                positions[count++] = starts[slot] + lane;
            }
        }
        clear();
        return count;
    }

    void clear() {
        vectors = 0;
    }
}
