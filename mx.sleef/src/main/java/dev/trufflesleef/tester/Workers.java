package dev.trufflesleef.tester;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shares a run among threads. */
final class Workers {
    private Workers() {}

    /** Runs each numbered share on a thread of its own, and sums the scores subject by subject. */
    static List<Score> run(int threads, IntFunction<List<Score>> share) {
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            List<CompletableFuture<List<Score>>> shares = IntStream.range(0, threads)
                    .mapToObj(index -> CompletableFuture.supplyAsync(() -> share.apply(index), pool))
                    .toList();
            return shares.stream()
                    .map(CompletableFuture::join)
                    .reduce(Workers::sum)
                    .orElseThrow();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private static List<Score> sum(List<Score> total, List<Score> share) {
        for (int i = 0; i < total.size(); i++) {
            total.get(i).add(share.get(i));
        }
        return total;
    }
}
