package dev.trufflesleef.call;

import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import dev.trufflesleef.nodes.ScalarNode;

/** A call on primitive numbers, which inlines into the caller. It hands every other call to {@link GeneralCall}. */
final class ScalarCallNode extends Node {
    final Computation computation;
    private final int arity;
    private final BranchProfile sawNumbers = BranchProfile.create();
    private final BranchProfile sawOthers = BranchProfile.create();

    @Child
    private ScalarNode scalar;

    ScalarCallNode(Computation computation, boolean cached) {
        this.computation = computation;
        arity = computation.parameterNames().size();
        scalar = computation.createScalar(cached);
    }

    @NeverDefault
    static ScalarCallNode create(Computation computation) {
        return new ScalarCallNode(computation, true);
    }

    Object execute(SleefFunction function, Object[] arguments) {
        if (arguments.length != arity || !arePrimitive(arguments)) {
            sawOthers.enter();
            return function.callInGeneral(arguments);
        }
        sawNumbers.enter();
        Object[] numbers = widenLongs(arguments);
        return computation.resultCount() == 1
                ? box(scalar.execute(numbers), computation.isIntegerResult(0))
                : function.tuple(allResults(numbers));
    }

    @ExplodeLoop
    private Object[] allResults(Object[] numbers) {
        double[] results = new double[computation.resultCount()];
        scalar.executeAll(numbers, results);
        Object[] boxed = new Object[results.length];
        for (int i = 0; i < results.length; i++) {
            boxed[i] = box(results[i], computation.isIntegerResult(i));
        }
        return boxed;
    }

    @ExplodeLoop
    private boolean arePrimitive(Object[] arguments) {
        for (int i = 0; i < arity; i++) {
            if (!(arguments[i] instanceof Double || arguments[i] instanceof Integer || arguments[i] instanceof Long)) {
                return false;
            }
        }
        return true;
    }

    @ExplodeLoop
    private Object[] widenLongs(Object[] arguments) {
        Object[] numbers = new Object[arity];
        for (int i = 0; i < arity; i++) {
            numbers[i] = arguments[i] instanceof Long whole ? (Object) (double) whole.longValue() : arguments[i];
        }
        return numbers;
    }

    private static Object box(double result, boolean isInteger) {
        return isInteger ? (Object) (int) result : (Object) result;
    }
}
