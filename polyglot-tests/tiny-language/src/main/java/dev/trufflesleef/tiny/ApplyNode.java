package dev.trufflesleef.tiny;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.Tier;
import dev.trufflesleef.truffle.SleefArrayNode;
import dev.trufflesleef.truffle.SleefScalarNode;

/** One stage of a pipeline. */
abstract class ApplyNode extends Node {
    final String function;
    final Tier tier;

    ApplyNode(String function, Tier tier) {
        this.function = function;
        this.tier = tier;
    }

    abstract Object execute(Object value);

    @Specialization
    static double doNumber(double x, @Cached("create(function, tier)") SleefScalarNode node) {
        return node.execute(x);
    }

    @Specialization
    static double[] doArray(double[] xs, @Cached("create(function, tier)") SleefArrayNode node) {
        double[] out = new double[xs.length];
        node.execute(xs, out);
        return out;
    }
}
