package dev.trufflesleef.vectorize;

import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Operator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The values that a term can have on a path. It spares a function the paths that no number takes: without it, ten
 * tests of x against a ladder of constants would make a thousand, and {@code x < 0 ? f(-x) : ...} would never end.
 * Rounding keeps the order of numbers, so the ends of a range are exact. No number is left if low is above high.
 */
record Range(double low, double high, boolean mayBeNaN) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Range ANY = new Range(-INFINITY, INFINITY, true);
    private static final int MAX_DEPTH = 3;

    /** The side of a condition that the decisions leave no choice but to take. */
    static Optional<Boolean> outcome(Term condition, List<Decision> path) {
        if (condition.isConstant()) {
            return Optional.of(!condition.is(0));
        }
        for (Decision decision : path) {
            if (decision.condition().equals(condition)) {
                return Optional.of(decision.holds());
            }
        }
        Term subject = subject(condition);
        if (subject == null) {
            return Optional.empty();
        }
        Range range = of(subject, path, MAX_DEPTH);
        boolean mayHold = !range.given(condition, true).isEmpty();
        boolean mayFail = !range.given(condition, false).isEmpty();
        return mayHold && mayFail ? Optional.empty() : Optional.of(mayHold);
    }

    /** What a condition compares with a constant or with itself, or null. */
    private static Term subject(Term condition) {
        if (!(condition.step().action() instanceof Operator operator && operator.isComparison())) {
            return null;
        }
        Term left = condition.input(0);
        Term right = condition.input(1);
        if (!Double.isNaN(left.constantOrNaN())) {
            return right;
        }
        boolean isTestForNaN = left.equals(right) && operator == Operator.UNEQUAL;
        return isTestForNaN || !Double.isNaN(right.constantOrNaN()) ? left : null;
    }

    private static Range of(Term term, List<Decision> path, int depth) {
        Range range = depth == 0 && !term.isConstant() ? ANY : ofOperation(term, path, depth);
        for (Decision decision : path) {
            if (term.equals(subject(decision.condition()))) {
                range = range.given(decision.condition(), decision.holds());
            }
        }
        return range;
    }

    private static Range ofOperation(Term term, List<Decision> path, int depth) {
        if (!Double.isNaN(term.constantOrNaN())) {
            return new Range(term.constantOrNaN(), term.constantOrNaN(), false);
        }
        return switch (term.step().action()) {
            case Callee callee
            when !callee.isFloat() && callee.function().name().equals("fabs") -> new Range(0, INFINITY, true);
            case Operator.NEGATE -> {
                Range x = of(term.input(0), path, depth - 1);
                yield new Range(-x.high, -x.low, x.mayBeNaN);
            }
            case Operator operator
            when operator != Operator.SELECT && !operator.isComparison() ->
                of(term.input(0), path, depth - 1).apply(operator, of(term.input(1), path, depth - 1));
            default -> ANY;
        };
    }

    /** Each of the four operations has its extremes at the corners, unless a divisor passes zero. */
    private Range apply(Operator operator, Range y) {
        if (low > high || y.low > y.high) {
            return new Range(INFINITY, -INFINITY, true);
        }
        DoubleSummaryStatistics corners = DoubleStream.of(low, high)
                .flatMap(x -> DoubleStream.of(operator.apply(x, y.low, 0), operator.apply(x, y.high, 0)))
                .summaryStatistics();
        if (Double.isNaN(corners.getMin()) || (operator == Operator.DIVIDE && y.low <= 0 && y.high >= 0)) {
            return ANY;
        }
        boolean isFinite = Double.isFinite(corners.getMin()) && Double.isFinite(corners.getMax());
        return new Range(corners.getMin(), corners.getMax(), mayBeNaN || y.mayBeNaN || !isFinite);
    }

    /** What is left where a condition about this range's term holds, or where it fails. */
    private Range given(Term condition, boolean holds) {
        Operator operator = (Operator) condition.step().action();
        if (condition.input(0).equals(condition.input(1))) {
            return holds ? new Range(INFINITY, -INFINITY, mayBeNaN) : new Range(low, high, false);
        }
        boolean isOnLeft = condition.input(1).isConstant();
        double limit = condition.input(isOnLeft ? 1 : 0).constantOrNaN();
        if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            if (holds == (operator == Operator.EQUAL)) {
                return within(limit, limit, false);
            }
            return within(low == limit ? Math.nextUp(low) : low, high == limit ? Math.nextDown(high) : high, true);
        }
        boolean isStrict = holds == (operator == Operator.LESS);
        return holds == isOnLeft
                ? within(-INFINITY, isStrict ? Math.nextDown(limit) : limit, !holds)
                : within(isStrict ? Math.nextUp(limit) : limit, INFINITY, !holds);
    }

    private Range within(double from, double to, boolean keepsNaN) {
        return new Range(Math.max(low, from), Math.min(high, to), mayBeNaN && keepsNaN);
    }

    private boolean isEmpty() {
        return low > high && !mayBeNaN;
    }
}
