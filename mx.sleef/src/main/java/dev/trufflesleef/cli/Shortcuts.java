package dev.trufflesleef.cli;

import dev.trufflesleef.Tier;
import java.util.List;
import java.util.Optional;

/**
 * Recognises the everyday forms of {@code run} and {@code eval}, which then start without picocli. Its class files are
 * too old for the AOT cache, and it would take a third of a second. All other forms are left to it.
 */
final class Shortcuts {
    private Shortcuts() {}

    /** {@code run [--stock | --tier TIER] FILE [ARG...]} */
    static Optional<ScriptRun> scriptRun(List<String> words) {
        if (words.size() < 2 || !words.getFirst().equals("run")) {
            return Optional.empty();
        }
        int file =
                switch (words.get(1)) {
                    case "--stock" -> 2;
                    case "--tier" -> 3;
                    default -> 1;
                };
        if (file >= words.size() || isOption(words.get(file)) || file == 3 && isOption(words.get(2))) {
            return Optional.empty();
        }
        Optional<Tier> tier =
                switch (words.get(1)) {
                    case "--stock" -> Optional.empty();
                    case "--tier" -> Optional.of(ScriptRun.tierNamed(words.get(2)));
                    default -> Optional.of(Tier.DEFAULT);
                };
        return Optional.of(new ScriptRun(words.get(file), words.subList(file + 1, words.size()), tier));
    }

    /** {@code eval FORMULA [NUMBER...]} */
    static Optional<Evaluation> evaluation(List<String> words) {
        if (words.size() < 2
                || !words.getFirst().equals("eval")
                || words.stream().anyMatch(Shortcuts::isOption)) {
            return Optional.empty();
        }
        return Optional.of(new Evaluation(words.get(1), words.subList(2, words.size()), false));
    }

    private static boolean isOption(String word) {
        return word.startsWith("-");
    }
}
