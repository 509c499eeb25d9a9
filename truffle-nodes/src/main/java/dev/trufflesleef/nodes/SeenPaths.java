package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.trufflesleef.kernel.PathProfile;
import dev.trufflesleef.kernel.PhasedKernel;
import java.util.Arrays;

/**
 * The uncommon paths that one call site has taken. To the compiler the set is a constant and every other path is a
 * deoptimization, so a sine that has seen only small arguments compiles to the Cody-Waite reduction alone.
 */
public final class SeenPaths implements PathProfile {
    @CompilationFinal
    private int seen;

    /** Only through this field does the compiler take a table's entries for constants. */
    @CompilationFinal(dimensions = 2)
    private double[][] tables = {};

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

    /** Folds for a constant index, so that {@code log(2)} costs nothing and {@code pow(10, y)} takes no logarithm. */
    @Override
    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    public double read(double[] table, int index) {
        for (double[] known : tables) {
            if (known == table) {
                return known[index];
            }
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        add(table);
        return table[index];
    }

    private synchronized void add(double[] table) {
        double[][] more = Arrays.copyOf(tables, tables.length + 1);
        more[tables.length] = table;
        tables = more;
    }

    @Override
    @TruffleBoundary
    public double settle(PhasedKernel kernel, int result, double x, double y) {
        return kernel.settle(result, x, y);
    }

    /** The paths so far, as a union of {@link PathProfile}'s constants. */
    public int paths() {
        return seen;
    }
}
