package dev.trufflesleef.guests;

import static dev.trufflesleef.guests.Polyglot.CONTEXT;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import dev.trufflesleef.polyglot.SleefMath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs the tests of {@code sleef.vectorize}, which are written in the guests' own languages. */
class VectorizeTest {
    private static final List<Context> STOCK_CONTEXTS = new ArrayList<>();

    @TestFactory
    Stream<DynamicNode> whereMathIsReplaced() {
        return Stream.of(Language.values())
                .map(language -> dynamicContainer(
                        language.id,
                        GuestSuitesTest.suites(CONTEXT, language, "vectorize_test", "vectorize_random_test")));
    }

    @TestFactory
    Stream<DynamicNode> whereMathIsNotReplaced() {
        return Stream.of(Language.values()).flatMap(language -> {
            Context context = Context.newBuilder(language.id)
                    .allowCreateThread(true)
                    .allowExperimentalOptions(true)
                    .option("engine.CompileOnly", "sleef")
                    .option("ruby.single-threaded", "false")
                    .build();
            STOCK_CONTEXTS.add(context);
            SleefMath.provide(context, language.id);
            return GuestSuitesTest.suites(context, language, "vectorize_stock_test");
        });
    }

    @AfterAll
    static void close() {
        STOCK_CONTEXTS.forEach(Context::close);
    }
}
