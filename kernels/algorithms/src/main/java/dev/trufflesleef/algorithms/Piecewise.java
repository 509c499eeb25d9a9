package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Real;

/**
 * Polynomials that each lane chooses from. The script prints a table for each term, {@code term0} and so on, and for
 * each wide term a second one, such as {@code term0Low}.
 */
record Piecewise(String script, int terms, int wideTerms) {

    /** By Horner's rule. Each wide term must outweigh the rest of the sum. */
    DoubleWord at(Bits piece, DoubleWord x) {
        Real narrow = term(terms - 1, "", piece);
        for (int i = terms - 2; i >= wideTerms; i--) {
            narrow = narrow.mulAdd(x.hi(), term(i, "", piece));
        }
        DoubleWord sum = DoubleWord.of(narrow);
        for (int i = wideTerms - 1; i >= 0; i--) {
            sum = new DoubleWord(term(i, "", piece), term(i, "Low", piece)).plusSmaller(sum.times(x));
        }
        return sum;
    }

    private Real term(int power, String word, Bits piece) {
        return Fitted.table(script, "term" + power + word).at(piece);
    }
}
