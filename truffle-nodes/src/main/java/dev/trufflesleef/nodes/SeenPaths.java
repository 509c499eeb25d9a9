package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import dev.trufflesleef.kernel.PathProfile;

/**
 * The uncommon paths that one call site has taken. To the compiler the set is a constant and every other path is a
 * deoptimization, so a sine that has seen only small arguments compiles to the Cody-Waite reduction alone.
 */
public final class SeenPaths implements PathProfile {
    @CompilationFinal
    private int seen;

    @Override
    public void enter(int paths) {
        if ((seen & paths) != paths) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            add(paths);
        }
    }

    private synchronized void add(int paths) {
        seen |= paths;
    }

    /** The paths so far, as a union of {@link PathProfile}'s constants. */
    public int paths() {
        return seen;
    }
}
