package dev.trufflesleef.tester;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Judges subjects of one target on one thread. MPFR, the costly part, sees each input once for all of them. */
final class Trial {
    private final Target target;
    private final Oracle oracle;
    private final Optional<ToDoubleFunction<double[]>> math;
    private final List<Score> scores;
    private double[] lastInput;
    private Exact[] lastExpected;

    Trial(List<? extends Subject> subjects) {
        target = subjects.getFirst().target();
        math = JavaMath.counterpartOf(target);
        oracle = new Oracle(target.function(), target.format());
        scores = subjects.stream().map(Score::new).toList();
    }

    List<Score> scores() {
        return scores;
    }

    void judge(Score score, double[] input, double[] results) {
        if (input != lastInput) {
            lastExpected = oracle.results(input);
            lastInput = input;
        }
        score.judge(input, lastExpected, results);
    }

    void judge(List<double[]> inputs) {
        List<List<double[]>> results = compute(inputs);
        for (int i = 0; i < inputs.size(); i++) {
            for (int s = 0; s < scores.size(); s++) {
                judge(scores.get(s), inputs.get(i), results.get(s).get(i));
            }
        }
    }

    /** Judges everyday inputs, and counts the misrounded results among them. */
    void judgeEveryday(List<double[]> inputs) {
        List<List<double[]>> results = compute(inputs);
        for (int i = 0; i < inputs.size(); i++) {
            double[] input = inputs.get(i);
            for (int s = 0; s < scores.size(); s++) {
                Score score = scores.get(s);
                double[] actual = results.get(s).get(i);
                judge(score, input, actual);
                for (int r = 0; r < actual.length; r++) {
                    if (!target.function().results().get(r).isInteger()) {
                        score.misrounding().count(lastExpected[r], actual[r]);
                    }
                }
                math.ifPresent(f -> score.mathMisrounding().count(lastExpected[0], f.applyAsDouble(input)));
            }
        }
    }

    /** Judges the first input in full, the screen's result too, and of the others what the screen does not clear. */
    void judge(List<double[]> inputs, Screen screen) {
        List<List<double[]>> results = compute(inputs);
        List<double[]> references = screen.reference().compute(inputs);
        screen.verify(inputs.getFirst(), references.getFirst());
        for (int i = 0; i < inputs.size(); i++) {
            for (int s = 0; s < scores.size(); s++) {
                double[] actual = results.get(s).get(i);
                if (i == 0 || !clearsAll(scores.get(s), inputs.get(i), actual, references.get(i))) {
                    judge(scores.get(s), inputs.get(i), actual);
                }
            }
        }
    }

    private static boolean clearsAll(Score score, double[] input, double[] results, double[] references) {
        for (int i = 0; i < results.length; i++) {
            if (!Screen.clears(score, results[i], references[i])
                    || score.contract().isOutOfRange(input, results[i])) {
                return false;
            }
        }
        return true;
    }

    private List<List<double[]>> compute(List<double[]> inputs) {
        scores.forEach(score -> score.count(inputs.size()));
        return scores.stream().map(score -> score.subject().compute(inputs)).toList();
    }
}
