package dev.trufflesleef.bench.report;

import dev.trufflesleef.bench.measure.Measurement;
import dev.trufflesleef.bench.plan.Peer;
import dev.trufflesleef.bench.plan.Row;
import dev.trufflesleef.bench.plan.Suite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/**
 * A speed ratio that we aim for. Above 1, we are ahead.
 *
 * @param leastMean the aim for the geometric mean of the rows, or 0
 * @param leastRow the aim for every row, or 0
 */
record Target(
        String title,
        Suite suite,
        Predicate<Row> rows,
        Peer ours,
        Peer against,
        ToDoubleBiFunction<Measurement, Measurement> ratio,
        double leastMean,
        double leastRow) {

    static Target of(String title, Suite suite, Peer ours, Peer against) {
        return new Target(title, suite, _ -> true, ours, against, (our, their) -> their.nanos() / our.nanos(), 0, 0);
    }

    Target where(Predicate<Row> filter) {
        return new Target(title, suite, filter, ours, against, ratio, leastMean, leastRow);
    }

    Target by(ToDoubleBiFunction<Measurement, Measurement> otherRatio) {
        return new Target(title, suite, rows, ours, against, otherRatio, leastMean, leastRow);
    }

    Target mean(double least) {
        return new Target(title, suite, rows, ours, against, ratio, least, leastRow);
    }

    Target everyRow(double least) {
        return new Target(title, suite, rows, ours, against, ratio, leastMean, least);
    }

    /** Empty if no row has both figures. */
    Optional<Outcome> judge(Results results) {
        List<RowRatio> ratios = new ArrayList<>();
        for (Row row : results.rows(suite).stream().filter(rows).toList()) {
            Optional<Measurement> our = results.findTimed(row, ours);
            Optional<Measurement> their = results.findTimed(row, against);
            if (our.isPresent() && their.isPresent()) {
                ratios.add(new RowRatio(row, ratio.applyAsDouble(our.get(), their.get())));
            }
        }
        return ratios.stream().min(Comparator.comparingDouble(RowRatio::ratio)).map(lowest -> {
            double logs =
                    ratios.stream().mapToDouble(each -> Math.log(each.ratio)).sum();
            double mean = Math.exp(logs / ratios.size());
            return new Outcome(ratios.size(), mean, lowest, mean >= leastMean && lowest.ratio >= leastRow);
        });
    }

    record RowRatio(Row row, double ratio) {}

    record Outcome(int rows, double mean, RowRatio lowest, boolean isMet) {}
}
