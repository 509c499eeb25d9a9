package dev.trufflesleef.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Introspectable;
import com.oracle.truffle.api.dsl.Specialization;
import dev.trufflesleef.kernel.Kernel;

/** The call site that serves any kernel, and specializes on the paths that the kernel reports. */
@Introspectable
abstract class KernelNode extends FunctionNode {
    final SeenPaths paths = new SeenPaths();
    private final boolean isUnary;

    KernelNode(Kernel kernel) {
        super(kernel);
        this.isUnary = kernel.function().arity() == 1;
    }

    /** Cody-Waite alone at first. Each further reduction or fix-up joins the compiled code when it is first needed. */
    @Specialization(guards = "!isSpecial(x)")
    final double doSeenPaths(double x, double y, double z) {
        return kernel.apply(x, y, z, paths);
    }

    /** NaN, ±infinity and ±0 are looked up, which keeps the kernel's fix-ups out of the compiled code. */
    @Specialization(guards = "isSpecial(x)")
    static double doSpecial(double x, double y, double z, @Cached("new(kernel)") SpecialResults results) {
        return results.of(x);
    }

    @Override
    final void computeAll(double x, double y, double z, double[] results) {
        kernel.applyAll(x, y, z, results, paths);
    }

    final boolean isSpecial(double x) {
        return isUnary && SpecialResults.covers(x);
    }
}
