package dev.trufflesleef.program;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.SourceSection;

/**
 * Where a {@link Program} comes from.
 *
 * @param title what profiles and compilation traces call it
 * @param language null unless the {@code sleef} language parsed it: guests do without, as a context may not permit it
 * @param section null for a catalog function
 */
public record Origin(String title, TruffleLanguage<?> language, SourceSection section) {
    public boolean isFormula() {
        return section != null;
    }
}
