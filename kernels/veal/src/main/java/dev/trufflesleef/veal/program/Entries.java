package dev.trufflesleef.veal.program;

import java.util.List;

/** An array of bit patterns that a program reads, and the operation that reads it. */
public record Entries(Op reader, List<Long> patterns) {}
