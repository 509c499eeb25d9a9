package dev.trufflesleef.catalog;

/** An argument or a result. The range is an argument's everyday one, which tests and benchmarks draw from. */
public record Operand(String name, boolean isInteger, double low, double high) {

    static Operand real(String name, double low, double high) {
        return new Operand(name, false, low, high);
    }

    static Operand real(String name) {
        return real(name, 0, 0);
    }

    static Operand integer(String name, int low, int high) {
        return new Operand(name, true, low, high);
    }

    static Operand integer(String name) {
        return integer(name, 0, 0);
    }
}
