package dev.trufflesleef.tester;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Tries the edge inputs, then random ones and a search around the worst found, until either limit is reached.
 *
 * @param inputs how many random inputs to try
 * @param everydayOnly whether they all come from the everyday ranges, where misrounded results are counted
 */
record RandomRun(long inputs, Duration duration, long seed, int threads, Progress progress, boolean everydayOnly) {
    static final Duration UNLIMITED = Duration.ofNanos(Long.MAX_VALUE);

    private static final int BATCH = 256;
    private static final int SEARCH_EVERY = 5;
    private static final int EVERYDAY_EVERY = 10 * BATCH;

    /** MPFR judges this many of each thread's random inputs before the screen takes over. */
    private static final int UNSCREENED = 20_000;

    RandomRun(long inputs, Duration duration, long seed, int threads, Progress progress) {
        this(inputs, duration, seed, threads, progress, false);
    }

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
        // A stream of its own, which the search does not disturb, so that two versions meet the same arguments.
        RandomInputs everyday = new RandomInputs(target, random.split());
        boolean canMisround = target.function().isApproximate();
        Screen screen = target.format() == Format.FLOAT && canMisround ? new Screen(target) : null;
        long quota = inputs / threads + (index < inputs % threads ? 1 : 0);
        double timeSpent = 0;
        for (long done = 0; done < quota && timeSpent < 1; done += BATCH) {
            int count = (int) Math.min(BATCH, quota - done);
            if (everydayOnly || canMisround && done % EVERYDAY_EVERY == 0) {
                trial.judgeEveryday(
                        Stream.generate(everyday::everyday).limit(count).toList());
            } else if (screen == null || done < UNSCREENED) {
                trial.judge(draw(count, source, trial.scores(), random));
            } else {
                trial.judge(draw(count, source, trial.scores(), random), screen);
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
