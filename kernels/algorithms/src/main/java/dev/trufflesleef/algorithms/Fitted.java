package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Series;
import dev.trufflesleef.veal.Table;
import dev.trufflesleef.veal.program.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads what the scripts in {@code src/main/sollya} printed. */
final class Fitted {
    private Fitted() {}

    static Exact constant(String script, String name) {
        return numbers(script, name).getFirst();
    }

    static Polynomial polynomial(String script, String name) {
        return new Polynomial(numbers(script, name + ".double"), numbers(script, name + ".float"));
    }

    static Table table(String script, String name) {
        return new Table(numbers(script, name + ".double"), numbers(script, name + ".float"));
    }

    static Polynomial forDoubles(String script, String name) {
        return new Polynomial(numbers(script, name), List.of());
    }

    static Series series(String script, String name) {
        return series(List.of(numbers(script, name)));
    }

    static Series pieces(String script, String name, int count) {
        return series(IntStream.range(0, count)
                .mapToObj(piece -> numbers(script, name + "." + piece))
                .toList());
    }

    /** A line holds the ends of the domain, the certified error and the coefficients. */
    private static Series series(List<List<Exact>> lines) {
        double error = lines.stream()
                .mapToDouble(line -> line.get(2).rounded(Format.DOUBLE))
                .max()
                .orElseThrow();
        return new Series(
                lines.stream().map(line -> line.subList(3, line.size())).toList(),
                lines.getFirst().get(0).rounded(Format.DOUBLE),
                lines.getFirst().get(1).rounded(Format.DOUBLE),
                error);
    }

    static List<Exact> numbers(String script, String name) {
        try (InputStream file = Fitted.class.getResourceAsStream(script + ".txt")) {
            String text = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
            String line = text.lines()
                    .filter(candidate -> candidate.startsWith(name + " "))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(
                            name + " is not fitted: add it to " + script + ".sollya and run refit.sh " + script));
            return Arrays.stream(line.split(" ")).skip(1).map(Exact::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
