package dev.trufflesleef.nodes;

import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Introspectable;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;

/** Unboxes an argument. Guests keep small whole numbers as ints, so a call site may see either kind or both. */
@GenerateInline(false)
@Introspectable
abstract class ToDoubleNode extends Node {
    abstract double execute(Object argument);

    @Specialization
    static double doInt(int argument) {
        return Integers.toDouble(argument);
    }

    @Specialization
    static double doDouble(double argument) {
        return argument;
    }
}
