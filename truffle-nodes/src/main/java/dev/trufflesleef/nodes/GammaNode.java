package dev.trufflesleef.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Introspectable;
import com.oracle.truffle.api.dsl.Specialization;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PathProfile;

/** One call site of {@code tgamma} or {@code lgamma}. Programs mostly ask them for factorials, which are looked up. */
@Introspectable
abstract class GammaNode extends FunctionNode {
    /** The last whole argument whose gamma is finite. */
    private static final int LAST = 171;

    GammaNode(Kernel kernel) {
        super(kernel);
    }

    @Specialization(guards = "isFactorial(x)")
    static double doFactorial(double x, double y, double z, @Cached("new(kernel)") Factorials factorials) {
        return factorials.results[(int) x];
    }

    @Specialization(guards = "!isFactorial(x)")
    static double doKernel(double x, double y, double z, @Cached("newKernelNode()") KernelNode general) {
        return general.execute(x, y, z);
    }

    static boolean isFactorial(double x) {
        return x >= 1 && x <= LAST && (int) x == x;
    }

    /** The kernel's own results, so that the bits do not depend on the case. */
    static final class Factorials {
        @CompilationFinal(dimensions = 1)
        private final double[] results = new double[LAST + 1];

        Factorials(Kernel kernel) {
            for (int n = 1; n <= LAST; n++) {
                results[n] = kernel.apply(n, 0, 0, PathProfile.NONE);
            }
        }
    }
}
