package dev.trufflesleef.program;

/** Where a source spells a program or a step. A program only carries it, from the parser to the nodes. */
public interface Place {}
