package dev.trufflesleef.vectorize;

/** A condition, and the side of it that a path has taken. */
public record Decision(Term condition, boolean holds) {}
