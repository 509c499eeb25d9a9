package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import java.util.List;
import java.util.Locale;

/** An implementation under test. */
interface Subject {
    Target target();

    Tier tier();

    /** Where the results come from: an FMA family, or another process. */
    String origin();

    /** The results for each input. Several threads may call this at once. */
    List<double[]> compute(List<double[]> inputs);

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
