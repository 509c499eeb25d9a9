package dev.trufflesleef.veal.program;

/** What a program is recorded for. Only a table look-up may ask {@code isVector}: it involves no rounding. */
public record Target(Format format, boolean hasFma, boolean isVector) {}
