package dev.trufflesleef.veal;

import dev.trufflesleef.veal.program.Format;
import java.util.ArrayList;
import java.util.List;

/** A polynomial with its own coefficients for each format, the constant term first. */
public record Polynomial(List<Exact> forDouble, List<Exact> forFloat) {

    public Real at(Real x) {
        return evaluate(x, coefficients(x.format()));
    }

    /** The value one step sooner and with more rounding error, for a term that is small beside the result. */
    public Real roughlyAt(Real x) {
        return estrin(x, coefficients(x.format()).stream().map(x::constant).toList());
    }

    /**
     * The value for |x| ≤ limit, by Horner's rule in double words for as many leading terms as were fitted with
     * double-word coefficients.
     */
    public DoubleWord wideAt(DoubleWord x, int wideTerms, double limit) {
        Format format = x.hi().format();
        List<Exact> coefficients = coefficients(format);
        DoubleWord sum = DoubleWord.of(evaluate(x.hi(), coefficients.subList(wideTerms, coefficients.size())));
        for (int i = wideTerms - 1; i >= 0; i--) {
            double rest = 0;
            for (int j = coefficients.size() - 1; j > i; j--) {
                rest = (rest + Math.abs(coefficients.get(j).rounded(format))) * limit;
            }
            DoubleWord coefficient = DoubleWord.constant(x.hi(), coefficients.get(i));
            boolean dominates = Math.abs(coefficients.get(i).rounded(format)) > rest;
            sum = dominates ? coefficient.plusSmaller(sum.times(x)) : coefficient.plus(sum.times(x));
        }
        return sum;
    }

    /** By Horner's rule: the fewest operations and registers, for a short polynomial beside other work. */
    public Real hornerAt(Real x) {
        return coefficients(x.format()).reversed().stream()
                .map(x::constant)
                .reduce((sum, coefficient) -> sum.mulAdd(x, coefficient))
                .orElseThrow();
    }

    private List<Exact> coefficients(Format format) {
        return format.choose(forDouble, forFloat);
    }

    private static Real evaluate(Real x, List<Exact> coefficients) {
        return withConstantLast(x, coefficients.stream().map(x::constant).toList());
    }

    /** Estrin's scheme, with the constant term added last so that the sum is rounded only once at full size. */
    static Real withConstantLast(Real x, List<Real> terms) {
        return terms.size() == 1
                ? terms.getFirst()
                : estrin(x, terms.subList(1, terms.size())).mulAdd(x, terms.getFirst());
    }

    /** Estrin's scheme, for coefficients that may differ from lane to lane. */
    public static Real estrin(Real x, List<Real> terms) {
        if (terms.size() == 1) {
            return terms.getFirst();
        }
        List<Real> pairs = new ArrayList<>();
        for (int i = 0; i < terms.size(); i += 2) {
            pairs.add(i + 1 < terms.size() ? terms.get(i + 1).mulAdd(x, terms.get(i)) : terms.get(i));
        }
        return estrin(x.squared(), pairs);
    }
}
