package dev.trufflesleef.operands;

/** Where results go, a block at a time. */
public interface Destination {
    /** Takes the {@code count} results from number {@code from} on, at the start of a double or float array. */
    void write(int from, Object block, int count);
}
