package dev.trufflesleef.vectorize;

/**
 * A guest's number. Python and Ruby also have integers, which {@code floor(x)} gives always and {@code max(x, 0)} for
 * some elements only. The term holds an integer as the nearest double, and never as -0.
 *
 * @param isInteger the condition under which it is an integer
 * @param bound the greatest magnitude that it has as an integer
 * @param isExact whether the term is then that very integer
 */
public record Value(Term term, Term isInteger, double bound, boolean isExact) {
    /** Every integer below this is a double. */
    static final double ALL_EXACT = 0x1p53;

    public static Value ofFloat(Term term) {
        return new Value(term, term.constant(0), 0, true);
    }

    public static Value ofInteger(Term term, double bound) {
        return new Value(term, term.constant(1), bound, true);
    }

    /** The integer that a whole float stands for. */
    public static Value ofWholeFloat(Term term) {
        return ofInteger(term.unsignedZero(), Double.POSITIVE_INFINITY);
    }

    /** The result of one rounded operation on exact integers. */
    static Value ofRounded(Term term, Term isInteger, double bound) {
        return isInteger.is(0) ? ofFloat(term) : new Value(term, isInteger, bound, bound < ALL_EXACT);
    }

    public static Value choose(Term condition, Value whereTrue, Value whereFalse) {
        if (condition.isConstant()) {
            return condition.is(0) ? whereFalse : whereTrue;
        }
        return new Value(
                condition.choose(whereTrue.term, whereFalse.term),
                condition.choose(whereTrue.isInteger, whereFalse.isInteger),
                Math.max(whereTrue.bound, whereFalse.bound),
                whereTrue.isExact && whereFalse.isExact);
    }

    public Value with(Term otherTerm) {
        return new Value(otherTerm, isInteger, bound, isExact);
    }
}
