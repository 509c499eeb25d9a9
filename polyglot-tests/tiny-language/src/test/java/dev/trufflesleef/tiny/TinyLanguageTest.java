package dev.trufflesleef.tiny;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.trufflesleef.Sleef;
import dev.trufflesleef.SleefFast;
import dev.trufflesleef.truffle.SleefScalarNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

class TinyLanguageTest {
    @Test
    void theLanguageReachesOnlyWhatIsExported() {
        Module tiny = TinyLanguage.class.getModule();
        assertTrue(tiny.isNamed());
        assertFalse(SleefScalarNode.class.getModule().isExported("dev.trufflesleef.nodes", tiny));
    }

    @Test
    void pipelinesRunInAContextWithoutTheSleefLanguage() {
        try (Context context = Context.create("tiny")) {
            assertEquals(
                    SleefFast.log(Sleef.exp(0.3)),
                    context.eval("tiny", "0.3 | exp | ~log").asDouble());
            assertArrayEquals(
                    new double[] {1, 2, 3}, context.eval("tiny", "1 4 9 | sqrt").as(double[].class));
        }
    }

    @Test
    void badProgramsAreGuestErrors() {
        try (Context context = Context.create("tiny")) {
            assertEquals("unknown function 'sine'; did you mean 'sin'?", errorOf(context, "1 | sine"));
            assertEquals("pow is not a function from one double to another", errorOf(context, "1 | pow"));
            assertEquals("sinf is not a function from one double to another", errorOf(context, "1 2 | sinf"));
        }
    }

    @Test
    void compiledPipelinesGiveTheSameBits() {
        // Long enough to go through the node's own call target.
        double[] xs = new Random(1).doubles(323, -1e20, 1e20).toArray();
        double[] expected = Arrays.stream(xs).map(Sleef::sin).toArray();
        String numbers = Arrays.stream(xs).mapToObj(Double::toString).collect(Collectors.joining(" "));
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("tiny")
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.MultiTier", "false")
                .option("engine.SingleTierCompilationThreshold", "20")
                .option("engine.CompilationFailureAction", "Throw")
                .option("engine.TraceCompilation", "true")
                .logHandler(trace)
                .build()) {
            Value onArray = context.parse("tiny", numbers + " | sin");
            Value onNumber = context.parse("tiny", xs[0] + " | sin");
            for (int round = 0; round < 30; round++) {
                assertEquals(expected[0], onNumber.execute().asDouble());
                assertArrayEquals(expected, onArray.execute().as(double[].class));
            }
        }
        assertTrue(
                trace.toString(StandardCharsets.UTF_8).lines().anyMatch(line -> line.matches(".*opt done.* sin .*")));
    }

    private static String errorOf(Context context, String program) {
        PolyglotException error = assertThrows(PolyglotException.class, () -> context.eval("tiny", program));
        assertFalse(error.isInternalError());
        return error.getMessage();
    }
}
