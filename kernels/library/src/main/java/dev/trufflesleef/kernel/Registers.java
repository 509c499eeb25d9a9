package dev.trufflesleef.kernel;

import java.util.stream.IntStream;

/**
 * Lays a table out for two vector registers. A permute takes its index modulo the lanes, so a table that is shorter
 * than the registers is repeated.
 */
public final class Registers {
    private Registers() {}

    public static long[] longs(long... entries) {
        return IntStream.range(0, 2 * Species.LONGS.length())
                .mapToLong(i -> entries[i % entries.length])
                .toArray();
    }

    public static int[] ints(int... entries) {
        return IntStream.range(0, 2 * Species.INTS.length())
                .map(i -> entries[i % entries.length])
                .toArray();
    }
}
