package dev.trufflesleef.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Introspectable;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.program.SimplePowers;

/**
 * One call site of {@code pow}. For four exponents the kernel has the bits of a single operation, so a site that sees
 * no other compiles to that operation. A site that sees several kinds has Truffle split the guest's wrapper around it.
 */
@Introspectable
@ImportStatic(SimplePowers.class)
@ReportPolymorphism
abstract class PowNode extends FunctionNode {
    PowNode(Kernel kernel) {
        super(kernel);
    }

    @Specialization(guards = "y == SQUARE")
    final double doSquare(double x, double y, double z) {
        return rounded(rounded(x) * rounded(x));
    }

    /** C99 makes the results at -0 and -infinity positive. */
    @Specialization(guards = "y == SQUARE_ROOT")
    final double doSquareRoot(double x, double y, double z) {
        double base = rounded(x);
        return base == Double.NEGATIVE_INFINITY ? -base : rounded(Math.sqrt(base + 0.0));
    }

    @Specialization(guards = "y == RECIPROCAL")
    final double doReciprocal(double x, double y, double z) {
        return rounded(1 / rounded(x));
    }

    @Specialization(guards = "y == IDENTITY")
    final double doIdentity(double x, double y, double z) {
        return rounded(x);
    }

    @Specialization(guards = "!isSimple(y)")
    static double doKernel(double x, double y, double z, @Cached("newKernelNode()") KernelNode general) {
        return general.execute(x, y, z);
    }

    /** A double has over twice the digits of a float, so rounding its result gives the float operation's. */
    private double rounded(double value) {
        return kernel.precision() == Precision.FLOAT ? (float) value : value;
    }
}
