package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.MathFunction;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The manual's tables of functions and of errors, in Markdown. */
final class FunctionTable {
    private static final long MILLION = 1_000_000;

    private FunctionTable() {}

    static String render(Collection<Measurement> measurements) {
        StringBuilder text = new StringBuilder("## Functions\n\n");
        text.append("| Function | Computes | Special cases |\n|---|---|---|\n");
        for (MathFunction function : Catalog.ALL) {
            text.append(row(signature(function), function.summary(), function.specialCases()));
        }
        text.append("\n## Errors\n\n");
        text.append("| Function | Tier | Bound | Worst seen | At | Inputs with FMA | Inputs without |\n");
        text.append("|---|---|---|---|---|---|---|\n");
        for (Target target : Target.ALL) {
            for (Tier tier : target.tiers()) {
                List<Measurement> runs = measurements.stream()
                        .filter(run -> run.target().equals(target) && run.tier() == tier)
                        .toList();
                text.append(errorRow(target, tier, runs));
            }
        }
        return text.toString();
    }

    private static String signature(MathFunction function) {
        return function.arguments().stream()
                .map(MathFunction.Argument::name)
                .collect(Collectors.joining(", ", "`" + function.name() + "(", ")`"));
    }

    private static String errorRow(Target target, Tier tier, List<Measurement> runs) {
        double bound = target.function().bound(tier);
        Measurement worst = runs.stream()
                .max(Comparator.comparingDouble(Measurement::error))
                .orElse(null);
        return row(
                "`" + target + "`",
                Subject.word(tier),
                bound == 0 ? "exact" : Score.formatBound(bound),
                worst == null ? "" : Score.formatError(worst.error()),
                worst == null || worst.error() == 0 ? "" : "`" + target.format().literals(worst.at()) + "`",
                coverage(runs, Family.FMA),
                coverage(runs, Family.PLAIN));
    }

    private static String coverage(List<Measurement> runs, Family family) {
        return runs.stream()
                .filter(run -> run.family() == family)
                .max(Comparator.comparing(Measurement::exhaustive))
                .map(run -> run.exhaustive() ? "all" : count(run.inputs()))
                .orElse("not recorded");
    }

    private static String count(long inputs) {
        return inputs < MILLION ? String.format(Locale.ROOT, "%,d", inputs) : inputs / MILLION + " million";
    }

    private static String row(String... cells) {
        return List.of(cells).stream()
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
