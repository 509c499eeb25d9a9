package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import java.util.List;
import java.util.Locale;

/** An implementation under test. */
interface Subject {
    Target target();

    Tier tier();

    /** Where the results come from: an FMA family and perhaps a phase, or another process. */
    String origin();

    /** The answer for each input. Several threads may call this at once. */
    List<Answer> compute(List<double[]> inputs);

    /** Whether it takes so much longer than MPFR that it gets only a sample of the inputs. */
    default boolean isSlow() {
        return false;
    }

    default void prepareForLongRun() {}

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
