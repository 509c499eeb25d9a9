package dev.trufflesleef.program;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.SourceSection;

/**
 * Where a {@link Program} comes from. A catalog function has no language and no section.
 *
 * @param title what profiles and compilation traces call it
 */
public record Origin(String title, TruffleLanguage<?> language, SourceSection section) {
    public boolean isFormula() {
        return section != null;
    }
}
