package dev.trufflesleef.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Introspectable;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.kernel.Kernel;

/** One call site of any scalar kernel. The kernel is a constant, so partial evaluation inlines it. */
@Introspectable
abstract class KernelNode extends Node {
    final Kernel kernel;
    final SeenPaths paths = new SeenPaths();
    private final boolean isUnary;

    KernelNode(Kernel kernel) {
        this.kernel = kernel;
        this.isUnary = kernel.function().arity() == 1;
    }

    /** The first result. Arguments beyond the arity are ignored. */
    abstract double execute(double x, double y, double z);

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

    final void computeAll(double x, double y, double z, double[] results) {
        kernel.applyAll(x, y, z, results, paths);
    }

    final boolean isSpecial(double x) {
        return isUnary && SpecialResults.covers(x);
    }
}
