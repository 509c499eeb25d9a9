package dev.trufflesleef.vectorize;

import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What a guest's operators and functions mean, under the names that the guest's users know them by. */
public abstract class Rules {
    protected static final int ANY_NUMBER = -1;

    private final Map<String, Operation> operations = new HashMap<>();

    private record Operation(int arity, Function<List<Value>, List<Value>> meaning) {}

    protected final void defineSeveral(String name, int arity, Function<List<Value>, List<Value>> meaning) {
        operations.put(name, new Operation(arity, meaning));
    }

    protected final void define(String name, int arity, Function<List<Value>, Value> meaning) {
        defineSeveral(name, arity, arguments -> List.of(meaning.apply(arguments)));
    }

    protected final void defineBinary(String name, BinaryOperator<Value> meaning) {
        define(name, 2, arguments -> meaning.apply(arguments.get(0), arguments.get(1)));
    }

    protected final void defineUnary(String name, UnaryOperator<Value> meaning) {
        define(name, 1, arguments -> meaning.apply(arguments.getFirst()));
    }

    /** An operation that takes its arguments as floats, and gives a float or a condition. */
    protected final void onFloats(String name, int arity, Function<List<Term>, Term> meaning) {
        define(name, arity, arguments -> Value.ofFloat(meaning.apply(terms(arguments))));
    }

    protected final void onFloat(String name, UnaryOperator<Term> meaning) {
        onFloats(name, 1, arguments -> meaning.apply(arguments.getFirst()));
    }

    protected final void onTwoFloats(String name, BinaryOperator<Term> meaning) {
        onFloats(name, 2, arguments -> meaning.apply(arguments.get(0), arguments.get(1)));
    }

    /** Functions of one argument that are C's of the same name. {@code names} has spaces between them. */
    protected final void asInC(String prefix, String names) {
        for (String name : names.split(" ")) {
            onFloat(prefix + name, x -> x.call(name));
        }
    }

    final List<Value> apply(String name, List<Value> arguments) {
        Operation operation = operations.get(name);
        if (operation == null) {
            throw new Unvectorizable(name + " has no vector form; use arithmetic and the functions of sleef instead");
        }
        if (operation.arity != ANY_NUMBER) {
            checkArity(name, operation.arity, arguments.size());
        }
        return operation.meaning.apply(arguments);
    }

    protected static void checkArity(String name, int arity, int given) {
        if (given != arity) {
            throw new Unvectorizable(
                    name + " is given " + given + (given == 1 ? " argument" : " arguments") + "; give it " + arity);
        }
    }

    /** Calls a function value of ours. */
    static List<Value> inline(Terms terms, String name, Program program, List<Value> values) {
        checkArity("sleef." + name, program.arity(), values.size());
        List<Term> arguments = terms(values);
        if (program.origin().isFormula()) {
            return terms.inline(program, arguments).stream().map(Value::ofFloat).toList();
        }
        Callee callee = (Callee) program.steps().getLast().action();
        List<MathFunction.Result> kinds = callee.function().results();
        List<Term> results =
                kinds.size() == 1 ? List.of(terms.call(callee, arguments)) : Pairs.of(callee, arguments.getFirst());
        Value[] typed = new Value[results.size()];
        for (int i = 0; i < typed.length; i++) {
            Term result = results.get(i);
            typed[i] = kinds.get(i).isInteger() ? toInt(result) : Value.ofFloat(result);
        }
        return List.of(typed);
    }

    /** In float, the greatest int is rounded up. */
    private static Value toInt(Term whole) {
        return Value.ofInteger(
                whole.call("fmin", whole.constant(Integer.MAX_VALUE)).unsignedZero(), 0x1p31);
    }

    protected static List<Term> terms(List<Value> values) {
        return values.stream().map(Value::term).toList();
    }
}
