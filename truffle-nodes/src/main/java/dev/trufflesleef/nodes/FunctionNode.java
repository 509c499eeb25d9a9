package dev.trufflesleef.nodes;

import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.kernel.Kernel;

/** One call site of a scalar kernel. The kernel is a constant, so partial evaluation inlines it. */
abstract class FunctionNode extends Node {
    final Kernel kernel;

    FunctionNode(Kernel kernel) {
        this.kernel = kernel;
    }

    static FunctionNode of(Kernel kernel) {
        return switch (kernel.function().name()) {
            case "pow" -> PowNodeGen.create(kernel);
            case "tgamma", "lgamma" -> GammaNodeGen.create(kernel);
            default -> KernelNodeGen.create(kernel);
        };
    }

    /** For the arguments that a subclass has no shortcut for. */
    @NeverDefault
    final KernelNode newKernelNode() {
        return KernelNodeGen.create(kernel);
    }

    /** The first result. Arguments beyond the arity are ignored. */
    abstract double execute(double x, double y, double z);

    /** Stores every result. */
    void computeAll(double x, double y, double z, double[] results) {
        results[0] = execute(x, y, z);
    }
}
