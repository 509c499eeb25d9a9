package dev.trufflesleef.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fenced block of a Markdown page, with the {@code text} block that directly follows it as its output. */
record Sample(int line, String language, String code, Optional<String> output) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```(\\w*)[^\n]*\n(.*?)^ *```[ ]*$");
    private static final Pattern PATH_COMMENT =
            Pattern.compile("(?://|#|<!--) *((?:[\\w.-]+/)+[\\w.-]+\\.\\w+)( -->)?");
    private static final Pattern ELISION = Pattern.compile("(?m)^(?://|#|<!--) \\.\\.\\.( -->)?$");

    static List<Sample> findAll(String page) {
        List<MatchResult> blocks = FENCED.matcher(page).results().toList();
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            MatchResult block = blocks.get(i);
            Optional<String> output = blocks.stream()
                    .skip(i + 1)
                    .findFirst()
                    .filter(next -> next.group(2).equals("text")
                            && page.substring(block.end(), next.start()).isBlank())
                    .map(Sample::content);
            int line = (int) page.substring(0, block.start()).lines().count() + 1;
            samples.add(new Sample(line, block.group(2), content(block), output));
        }
        return samples;
    }

    private static String content(MatchResult block) {
        return block.group(3).indent(-block.group(1).length());
    }

    /** The file that the first line names, if the sample is an excerpt. */
    Optional<String> excerptedPath() {
        Matcher comment = PATH_COMMENT.matcher(code.lines().findFirst().orElse(""));
        return comment.matches() ? Optional.of(comment.group(1)) : Optional.empty();
    }

    /** Whether the file holds the code, white space aside. A comment of three dots stands for any lines. */
    boolean isExcerptOf(String file) {
        String body = String.join("\n", code.lines().skip(1).map(String::strip).toList());
        String whole = withoutSpace(file);
        int at = 0;
        for (String part : ELISION.split(body)) {
            at = whole.indexOf(withoutSpace(part), at);
            if (at < 0) {
                return false;
            }
            at += withoutSpace(part).length();
        }
        return !body.isBlank();
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("\\s+", "");
    }
}
