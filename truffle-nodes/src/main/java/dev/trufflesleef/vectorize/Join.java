package dev.trufflesleef.vectorize;

import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the results of a branch's two paths. Each path has run to the function's end, so each has its own copy of what
 * follows the branch. {@code c ? f(a) : f(b)} therefore becomes {@code f(c ? a : b)}, which has the same bits.
 */
final class Join {
    /** Keeps the recursion within a small part of the thread's stack. */
    private static final int MAX_DEPTH = 500;

    private static final int COST_OF_CALL = 10;

    private final Term condition;
    private final Terms terms;
    private final Map<List<Term>, Term> joined = new HashMap<>();

    /** What is computed in any case, and would only be computed twice if the choice were moved into it. */
    private final BitSet shared;

    private Join(Term condition, BitSet shared) {
        this.condition = condition;
        this.terms = condition.terms();
        this.shared = shared;
    }

    /** {@code conditions} are those of the enclosing branches, and lastly this one's. */
    static List<Term> of(List<Term> conditions, List<Term> whereTrue, List<Term> whereFalse) {
        Term condition = conditions.getLast();
        BitSet shared = condition.terms().needs(whereTrue);
        shared.and(condition.terms().needs(whereFalse));
        shared.or(condition.terms().needs(conditions));
        Join join = new Join(condition, shared);
        List<Term> early = join.all(whereTrue, whereFalse, MAX_DEPTH);
        List<Term> late = join.all(whereTrue, whereFalse, 0);
        return cost(early, conditions) < cost(late, conditions) ? early : late;
    }

    private List<Term> all(List<Term> whereTrue, List<Term> whereFalse, int depth) {
        return IntStream.range(0, whereTrue.size())
                .mapToObj(i -> join(whereTrue.get(i), whereFalse.get(i), depth))
                .toList();
    }

    private Term join(Term a, Term b, int depth) {
        Step step = a.step();
        if (depth == 0
                || step.inputs().isEmpty()
                || !step.action().equals(b.step().action())
                || shared.get(a.position())
                || shared.get(b.position())) {
            return condition.choose(a, b);
        }
        Term known = joined.get(List.of(a, b));
        if (known != null) {
            return known;
        }
        List<Integer> inputs = new ArrayList<>();
        for (int i = 0; i < step.inputs().size(); i++) {
            inputs.add(join(a.input(i), b.input(i), depth - 1).position());
        }
        Term result = terms.at(terms.builder.add(step.action(), List.copyOf(inputs)));
        joined.put(List.of(a, b), result);
        return result;
    }

    private static int cost(List<Term> results, List<Term> conditions) {
        Terms terms = conditions.getLast().terms();
        return terms.needs(Stream.concat(results.stream(), conditions.stream()).toList()).stream()
                .mapToObj(terms.builder::step)
                .filter(step -> !step.inputs().isEmpty())
                .mapToInt(step -> step.action() instanceof Callee ? COST_OF_CALL : 1)
                .sum();
    }
}
