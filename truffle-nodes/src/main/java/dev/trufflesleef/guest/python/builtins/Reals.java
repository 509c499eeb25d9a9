package dev.trufflesleef.guest.python.builtins;

import com.oracle.graal.python.builtins.objects.floats.PFloat;
import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;
import dev.trufflesleef.nodes.Integers;

/** The Python values that convert to a float with no call of Python code and no error. */
@TypeSystem
abstract class Reals {
    @ImplicitCast
    static double ofInt(int value) {
        return Integers.toDouble(value);
    }

    @ImplicitCast
    static double ofLong(long value) {
        return value;
    }

    @ImplicitCast
    static double ofBoxedFloat(PFloat value) {
        return value.getValue();
    }
}
