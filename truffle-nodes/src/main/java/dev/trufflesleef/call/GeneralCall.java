package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.TruffleObject;
import dev.trufflesleef.Precision;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;
import java.util.Arrays;
import java.util.List;

/** One call with arguments of any kind. It checks them all before {@link BlockLoop} writes anything. */
final class GeneralCall {
    private final SleefFunction function;
    private final Computation computation;
    private final Caller caller;
    private final Arguments reader;

    /** Per parameter, a {@code Double} or an {@link Operand}. */
    private final Object[] inputs;

    /** The array that sets the length, and the kind of a new result. */
    private Operand firstArray;

    private boolean allArraysAreFloat = true;

    GeneralCall(SleefFunction function, Caller caller) {
        this.function = function;
        this.caller = caller;
        computation = function.computation;
        reader = new Arguments(caller, computation.isFloat());
        inputs = new Object[computation.parameterNames().size()];
    }

    Object run(Object[] arguments) {
        boolean hasOutputs = hasOutputs(arguments);
        List<String> names = computation.parameterNames();
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = reader.plainInput(arguments[i], names.get(i));
            if (inputs[i] == null) {
                Object delegated = caller.delegate(arguments[i], function, arguments);
                if (delegated != null) {
                    return delegated;
                }
                inputs[i] = reader.coercedInput(arguments[i], names.get(i));
            }
            if (inputs[i] instanceof Operand array) {
                admit(array);
            }
        }
        if (hasOutputs) {
            return fillGiven(arguments);
        }
        return firstArray != null ? fillNew() : new ScalarCallNode(computation, false).execute(function, inputs);
    }

    /** A null in place of the outputs, as a forwarded optional argument gives, asks for new arrays. */
    private boolean hasOutputs(Object[] arguments) {
        int withOutputs = inputs.length + computation.resultCount();
        int count = arguments.length;
        while (count > inputs.length && isNull(arguments[count - 1])) {
            count--;
        }
        if (count != inputs.length && count != withOutputs) {
            throw Refusal.of(
                    Kind.ARITY,
                    "expected the arguments (%s) and optionally %s, but got %d in all",
                    String.join(", ", computation.parameterNames()),
                    computation.resultCount() == 1
                            ? "an output"
                            : computation.resultCount() == 2 ? "two outputs" : computation.resultCount() + " outputs",
                    count);
        }
        return count == withOutputs;
    }

    private boolean isNull(Object value) {
        return value instanceof TruffleObject && caller.code.accessTo(value).isNull(value);
    }

    private void admit(Operand array) {
        if (firstArray == null) {
            firstArray = array;
        } else if (array.length != firstArray.length) {
            throw Refusal.of(
                    Kind.VALUE,
                    "%s has %d element%s but %s has %d",
                    array.name,
                    array.length,
                    array.length == 1 ? "" : "s",
                    firstArray.name,
                    firstArray.length);
        }
        allArraysAreFloat &= array.type == ElementType.FLOAT;
    }

    private Object fillGiven(Object[] arguments) {
        Operand[] outputs = new Operand[computation.resultCount()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = reader.output(arguments[inputs.length + i], outputName(i));
            admit(outputs[i]);
        }
        for (int i = 0; i < outputs.length; i++) {
            for (int j = 0; j < i; j++) {
                if (outputs[j].extent.surelyOverlaps(outputs[i].extent)) {
                    throw Refusal.of(
                            Kind.VALUE, "out%d and out%d overlap; give each result its own array", j + 1, i + 1);
                }
            }
        }
        for (int i = 0; i < inputs.length; i++) {
            if (inputs[i] instanceof Operand array && mustBeReadFirst(array, outputs)) {
                inputs[i] = BlockLoop.snapshot(array, caller);
            }
        }
        compute(outputs);
        Object first = arguments[inputs.length];
        return outputs.length == 1
                ? first
                : caller.tuple(Arrays.copyOfRange(arguments, inputs.length, inputs.length + outputs.length));
    }

    private boolean mustBeReadFirst(Operand input, Operand[] outputs) {
        if (input.mayHoldNonNumbers()) {
            return input.length > BlockLoop.BLOCK && !BlockLoop.holdsOnlyDoubles(input, caller);
        }
        for (Operand output : outputs) {
            if (input.extent.mayPartlyOverlap(output.extent)) {
                return true;
            }
        }
        return false;
    }

    private Object fillNew() {
        ElementType type = allArraysAreFloat ? ElementType.FLOAT : ElementType.DOUBLE;
        Operand[] outputs = new Operand[computation.resultCount()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = reader.output(caller.newArray(firstArray, type), outputName(i));
        }
        compute(outputs);
        Object[] results = Arrays.stream(outputs)
                .map(output -> caller.finish(output.value, firstArray))
                .toArray();
        return outputs.length == 1 ? results[0] : caller.tuple(results);
    }

    private void compute(Operand[] outputs) {
        Precision precision = computation.isFloat() || allArraysAreFloat ? Precision.FLOAT : Precision.DOUBLE;
        BlockLoop.run(function.block(precision), precision, inputs, outputs, caller);
    }

    private String outputName(int index) {
        return computation.resultCount() == 1 ? "out" : "out" + (index + 1);
    }
}
