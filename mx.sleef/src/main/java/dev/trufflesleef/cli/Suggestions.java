package dev.trufflesleef.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Words the message for a mistyped name. */
public final class Suggestions {
    private Suggestions() {}

    /** For instance {@code unknown function 'sine'; did you mean 'sin'?}. */
    public static String unknown(String kind, String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        return "unknown " + kind + " '" + word + "'"
                + known.stream()
                        .min(Comparator.comparingInt(name -> distance(typed, name)))
                        .map(nearest -> "; did you mean '" + nearest + "'?")
                        .orElse("");
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replacing = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replacing, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
