package dev.trufflesleef.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.trufflesleef.testing.ChildJvm;
import dev.trufflesleef.testing.Variant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs {@link CompiledLoopCheck} on the whole catalog. Compiling takes nearly all the time, so two JVMs share it.
 * {@code -Dloop.flags=-XX:MaxVectorSize=16}, for instance, checks another width.
 */
class CompiledLoopTest {
    private static final int SHARES = 2;

    @TestFactory
    Stream<DynamicTest> compiledLoopsGiveTheScalarBitsWithoutAllocating() {
        String flags = ChildJvm.VECTOR_MODULE + " " + System.getProperty("loop.flags", "");
        List<String> verdicts = IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> ChildJvm.run(flags, CompiledLoopCheck.class, "" + share, "" + SHARES))
                .flatMap(List::stream)
                .toList();
        return Variant.DISTINCT.stream()
                .map(variant -> dynamicTest(
                        variant.toString(),
                        () -> assertEquals(
                                List.of(variant + ": ok"),
                                verdicts.stream().filter(line -> line.startsWith(variant + ": ")).toList())));
    }
}
