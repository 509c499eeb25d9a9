package dev.trufflesleef.veal;

import static dev.trufflesleef.veal.Estimate.U;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The terms of a result's low word, each with a bound in units of that result. They are added from the smallest up, so
 * that the largest is rounded only once.
 */
final class LowWord {
    /** The product of the two, or the first if the second is null. */
    private record Term(Real first, Real second, double bound) {}

    private final List<Term> terms = new ArrayList<>();

    LowWord plus(Real term, double bound) {
        return plusProduct(term, null, bound);
    }

    /** A term with the bound 0 is zero, and is left out. */
    LowWord plusProduct(Real first, Real second, double bound) {
        if (bound > 0) {
            terms.add(new Term(first, second, bound));
            terms.sort(Comparator.comparingDouble(Term::bound));
        }
        return this;
    }

    double bound() {
        return terms.stream().mapToDouble(Term::bound).sum();
    }

    Real sum() {
        // Starting from a term that is no product lets every product be fused.
        Term start = start();
        Real sum = start.first;
        for (Term term : terms) {
            if (term != start) {
                sum = term.second == null ? sum.plus(term.first) : term.first.mulAdd(term.second, sum);
            }
        }
        return sum;
    }

    double roundingError() {
        Term start = start();
        double partial = start.bound;
        double error = 0;
        for (Term term : terms) {
            if (term != start) {
                partial += term.bound;
                error += U * (partial + (term.second == null || term.first.hasFma() ? 0 : term.bound));
            }
        }
        return error;
    }

    private Term start() {
        return terms.stream().filter(term -> term.second == null).findFirst().orElseThrow();
    }
}
