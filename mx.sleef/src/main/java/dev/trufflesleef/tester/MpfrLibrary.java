package dev.trufflesleef.tester;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.List;

/** Finds the system's MPFR. */
final class MpfrLibrary {
    private static final List<String> USUAL_FILES = List.of(
            "libmpfr.so.6", "libmpfr.6.dylib", "/opt/homebrew/lib/libmpfr.6.dylib", "/usr/local/lib/libmpfr.6.dylib");
    private static final String REMEDY =
            "install MPFR 4.2 or later: the package libmpfr6 on Debian and Ubuntu," + " mpfr on Fedora and in Homebrew";

    private static MpfrLibrary system;

    private final SymbolLookup symbols;

    MpfrLibrary(List<String> files) {
        symbols = openFirst(files);
    }

    @SuppressWarnings("restricted")
    private static SymbolLookup openFirst(List<String> files) {
        for (String file : files) {
            try {
                return SymbolLookup.libraryLookup(file, Arena.global());
            } catch (IllegalArgumentException absent) {
                continue;
            }
        }
        throw new TesterException("MPFR was not found; " + REMEDY);
    }

    static synchronized MpfrLibrary system() {
        if (system == null) {
            system = new MpfrLibrary(USUAL_FILES);
        }
        return system;
    }

    /** The address of {@code mpfr_<name>}. */
    MemorySegment function(String name) {
        return symbols.find("mpfr_" + name)
                .orElseThrow(() -> new TesterException("this MPFR has no mpfr_" + name + "; " + REMEDY));
    }
}
