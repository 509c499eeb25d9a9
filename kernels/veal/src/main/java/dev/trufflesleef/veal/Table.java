package dev.trufflesleef.veal;

import dev.trufflesleef.veal.program.Format;
import java.util.List;

/**
 * Constants that each lane chooses from, with their own values for each format. Vectors hold them in registers, so the
 * cost grows with the size: 8 or 16 entries are cheap, and a double of at most 21 bits counts half below 512 bits.
 */
public record Table(List<Exact> forDouble, List<Exact> forFloat) {

    public Table {
        if (Integer.bitCount(forDouble.size()) != 1 || Integer.bitCount(forFloat.size()) != 1) {
            throw new IllegalArgumentException(
                    "the size of a table must be a power of two, not " + forDouble.size() + " and " + forFloat.size());
        }
    }

    /** For an algorithm that has only double lanes. */
    public static Table ofDoubles(List<Exact> entries) {
        return new Table(entries, entries);
    }

    /** The entry that the low bits of the index name. Its other bits are ignored. */
    public Real at(Bits index) {
        Format format = index.target().format();
        return LookUp.entry(
                index,
                format.choose(forDouble, forFloat).stream()
                        .map(entry -> format.bitsOf(entry.rounded(format)))
                        .toList());
    }
}
