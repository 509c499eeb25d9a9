package dev.trufflesleef.bench.measure;

import dev.trufflesleef.Precision;
import dev.trufflesleef.bench.plan.Row;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a row's vector function in native SLEEF or in glibc's libmvec. */
final class NativePeers {
    private NativePeers() {}

    /** The first of the accuracies, such as {@code u10}, that SLEEF offers. An exact function has an empty one. */
    static Optional<MemorySegment> sleef(Row row, String... accuracies) {
        SymbolLookup library = load("libsleef-dev", "libsleef.so.3", System.mapLibraryName("sleef"));
        VectorUnit unit = VectorUnit.inUse();
        String stem = "Sleef_" + row.function() + (row.precision() == Precision.DOUBLE ? "d" : "f")
                + unit.lanes(row.precision()) + "_";
        return Stream.of(accuracies)
                .map(accuracy -> (stem + accuracy + unit.sleefName()).replaceAll("_$", ""))
                .flatMap(name -> library.find(name).stream())
                .findFirst();
    }

    static Optional<MemorySegment> libmvec(Row row, int arity) {
        VectorUnit unit = VectorUnit.inUse();
        return load("libc6, which is glibc", "libmvec.so.1")
                .find("_ZGV" + unit.abiLetter() + "N" + unit.lanes(row.precision()) + "v".repeat(arity) + "_"
                        + row.cName());
    }

    @SuppressWarnings("restricted")
    static SymbolLookup load(String packageName, String... files) {
        for (String file : files) {
            try {
                return SymbolLookup.libraryLookup(file, Arena.global());
            } catch (IllegalArgumentException notInstalled) {
                // It may go by the next name.
            }
        }
        throw new AbsentPeerException("install the package " + packageName);
    }
}
