package dev.trufflesleef.formula;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.SourceSection;
import dev.trufflesleef.program.Place;

/**
 * A part of a formula's source.
 *
 * @param language null unless the {@code sleef} language parsed it: guests do without, as a context may not permit it
 */
public record Excerpt(TruffleLanguage<?> language, SourceSection section) implements Place {
    /** Null for a place that is null. */
    public static SourceSection sectionOf(Place place) {
        return place instanceof Excerpt excerpt ? excerpt.section() : null;
    }

    /** Null for a place that is null. */
    public static TruffleLanguage<?> languageOf(Place place) {
        return place instanceof Excerpt excerpt ? excerpt.language() : null;
    }
}
