package dev.trufflesleef.program;

/** The IEEE operations of a formula. A truth value is the number 1 or 0. */
public enum Operator implements Action {
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL,
    /** The second input where the first, a truth value, is 1, and otherwise the third. */
    SELECT;

    public boolean isComparison() {
        return this == LESS || this == AT_MOST || this == EQUAL || this == UNEQUAL;
    }
}
