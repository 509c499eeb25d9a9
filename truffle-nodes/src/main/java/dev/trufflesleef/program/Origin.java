package dev.trufflesleef.program;

/**
 * Where a {@link Program} comes from.
 *
 * @param title what profiles and compilation traces call it
 * @param isFormula whether a user wrote it, as a formula or as a guest's function, or it is one catalog function
 * @param place null unless it was parsed from a formula
 */
public record Origin(String title, boolean isFormula, Place place) {}
