package dev.trufflesleef.tester;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Tries the edge inputs, then random ones and a search around the worst found, until either limit is reached.
 *
 * @param inputs how many random inputs to try
 */
record RandomRun(long inputs, Duration duration, long seed, int threads, Progress progress) {
    static final Duration UNLIMITED = Duration.ofNanos(Long.MAX_VALUE);

    private static final int BATCH = 256;
    private static final int SEARCH_EVERY = 5;

    /** MPFR judges this many of each thread's random inputs before the screen takes over. */
    private static final int UNSCREENED = 20_000;

    List<Score> run(List<? extends Subject> subjects) {
        long start = System.nanoTime();
        return Workers.run(threads, index -> runShare(subjects, index, start));
    }

    private List<Score> runShare(List<? extends Subject> subjects, int index, long start) {
        Target target = subjects.getFirst().target();
        Trial trial = new Trial(subjects);
        if (index == 0) {
            trial.judge(EdgeInputs.of(target));
        }
        SplittableRandom random = new SplittableRandom(seed * 0x1_0000_0001L + Objects.hash(target.name(), index));
        RandomInputs source = new RandomInputs(target, random);
        Screen screen =
                target.format() == Format.FLOAT && target.function().isApproximate() ? new Screen(target) : null;
        long quota = inputs / threads + (index < inputs % threads ? 1 : 0);
        double timeSpent = 0;
        for (long done = 0; done < quota && timeSpent < 1; done += BATCH) {
            List<double[]> batch = draw((int) Math.min(BATCH, quota - done), source, trial.scores(), random);
            if (screen == null || done < UNSCREENED) {
                trial.judge(batch);
            } else {
                trial.judge(batch, screen);
            }
            timeSpent = (double) (System.nanoTime() - start) / duration.toNanos();
            progress.show(trial.scores(), Math.max(timeSpent, (double) done / quota));
        }
        return trial.scores();
    }

    private static List<double[]> draw(int count, RandomInputs source, List<Score> scores, SplittableRandom random) {
        List<double[]> batch = new ArrayList<>(count);
        for (int i = 1; i <= count; i++) {
            List<Score.Finding> worst = i % SEARCH_EVERY == 0
                    ? scores.get(random.nextInt(scores.size())).findings()
                    : List.of();
            batch.add(
                    worst.isEmpty()
                            ? source.next()
                            : source.near(
                                    worst.get(random.nextInt(worst.size())).input()));
        }
        return batch;
    }
}
