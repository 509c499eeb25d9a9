package dev.trufflesleef.tester;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How one subject has done so far. */
final class Score {
    private static final int KEPT_FINDINGS = 16;
    private static final int SHOWN_FAILURES = 3;
    private static final double LARGEST_PLAIN_ERROR = 1e4;

    private final Subject subject;
    private final Contract contract;
    private final List<Finding> worstFindings = new ArrayList<>();
    private final Misrounding misrounding = new Misrounding();
    private final Misrounding mathMisrounding = new Misrounding();
    private long inputs;
    private long failures;

    record Finding(double error, double[] input, double[] results, Exact[] expected) {}

    Score(Subject subject) {
        this.subject = subject;
        this.contract = new Contract(subject.target(), subject.tier());
    }

    Subject subject() {
        return subject;
    }

    Contract contract() {
        return contract;
    }

    long inputs() {
        return inputs;
    }

    long failures() {
        return failures;
    }

    /** On everyday arguments. */
    Misrounding misrounding() {
        return misrounding;
    }

    /** That of {@link Math} on the same arguments. */
    Misrounding mathMisrounding() {
        return mathMisrounding;
    }

    /** The worst findings, from the very worst down. */
    List<Finding> findings() {
        return worstFindings;
    }

    double worstError() {
        return worstFindings.isEmpty() ? 0 : worstFindings.getFirst().error();
    }

    void count(long moreInputs) {
        inputs += moreInputs;
    }

    void judge(double[] input, Exact[] expected, double[] results) {
        double error = contract.error(input, expected, results);
        if (!contract.allows(error)) {
            failures++;
        }
        if (worstFindings.size() < KEPT_FINDINGS
                || error > worstFindings.getLast().error()) {
            keep(new Finding(error, input, results, expected));
        }
    }

    private void keep(Finding finding) {
        if (worstFindings.stream().noneMatch(known -> Arrays.equals(known.input(), finding.input()))) {
            worstFindings.add(finding);
            worstFindings.sort(Comparator.comparingDouble(Finding::error).reversed());
            if (worstFindings.size() > KEPT_FINDINGS) {
                worstFindings.removeLast();
            }
        }
    }

    /** Takes in another thread's score for the same subject. */
    void add(Score other) {
        inputs += other.inputs;
        failures += other.failures;
        misrounding.add(other.misrounding);
        mathMisrounding.add(other.mathMisrounding);
        other.worstFindings.forEach(this::keep);
    }

    /** Rounded up, so that a report never flatters. */
    static String formatError(double error) {
        return error < LARGEST_PLAIN_ERROR
                ? BigDecimal.valueOf(error).setScale(3, RoundingMode.UP).toPlainString()
                : String.format(Locale.ROOT, "%.0e", error);
    }

    static String formatBound(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }

    /** One line, and below it the worst failures. */
    @Override
    public String toString() {
        Format format = subject.target().format();
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%-4s %-10s %-7s %-5s %8s ULP (bound %-4s) %,13d inputs",
                failures == 0 ? "ok" : "FAIL",
                subject.target(),
                Subject.word(subject.tier()),
                subject.origin(),
                formatError(worstError()),
                formatBound(contract.bound()),
                inputs));
        if (failures > 0) {
            text.append(String.format(Locale.ROOT, ", %,d past the bound", failures));
        }
        appendShare(text, ", %s%% misrounded", misrounding);
        appendShare(text, " (Math %s%%)", mathMisrounding);
        if (worstError() > 0) {
            text.append(", worst at ")
                    .append(format.literals(worstFindings.getFirst().input()));
        }
        worstFindings.stream()
                .filter(finding -> !contract.allows(finding.error()))
                .limit(SHOWN_FAILURES)
                .forEach(finding -> text.append(System.lineSeparator()).append(describe(finding, format)));
        return text.toString();
    }

    private static void appendShare(StringBuilder text, String pattern, Misrounding share) {
        if (!Double.isNaN(share.percent())) {
            text.append(pattern.formatted(Misrounding.format(share.percent())));
        }
    }

    private String describe(Finding finding, Format format) {
        double[] nearest = Arrays.stream(finding.expected())
                .mapToDouble(exact -> exact == null ? 1 : exact.rounded())
                .toArray();
        return "       %s(%s) gave %s, not %s; in decimal the input is %s"
                .formatted(
                        subject.target(),
                        format.literals(finding.input()),
                        format.literals(finding.results()),
                        format.literals(nearest),
                        Arrays.toString(finding.input()));
    }
}
