package dev.trufflesleef;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.trufflesleef.kernel.Platform;
import dev.trufflesleef.kernel.Summation;
import dev.trufflesleef.testing.ChildJvm;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumTest {
    private static final int[] LENGTHS = {1, 2, 7, 8, 9, 100, 2051, 16_384, 16_385, 50_001};

    /** The bound is that of a sum in twice the digits, rounded once. */
    @Test
    void isAsAccurateAsTwiceTheDigits() {
        for (int length : LENGTHS) {
            for (double[] terms : List.of(spread(length, 0), spread(length, 30), cancelling(length))) {
                BigDecimal exact =
                        Arrays.stream(terms).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
                double error =
                        new BigDecimal(Sleef.sum(terms)).subtract(exact).abs().doubleValue();
                double second = Math.pow(length * 0x1p-53, 2)
                        * Arrays.stream(terms).map(Math::abs).sum();
                assertTrue(error <= Math.ulp(exact.doubleValue()) / 2 + second, length + " terms: " + error);
            }
        }
    }

    @Test
    void keepsWhatPlainAdditionLoses() {
        assertEquals(0, Sleef.sum(new double[0]));
        assertEquals(2, Sleef.sum(new double[] {1, 1e100, 1, -1e100}));
        assertEquals(1, Sleef.sum(repeated(10, 0.1)));
        assertEquals(3 * Double.MIN_VALUE, Sleef.sum(new double[] {1e308, 3 * Double.MIN_VALUE, -1e308}));
    }

    @Test
    void overflowsOnlyWhereTheTotalDoes() {
        assertEquals(0, Sleef.sum(repeated(100, MAX_VALUE, -MAX_VALUE)));
        assertEquals(MAX_VALUE, Sleef.sum(new double[] {MAX_VALUE, MAX_VALUE, -MAX_VALUE}));
        assertEquals(NEGATIVE_INFINITY, Sleef.sum(repeated(2, -MAX_VALUE)));
    }

    @Test
    void infinitiesAndNanAddAsUsual() {
        for (int at : new int[] {0, 13, 16_384, 39_998}) {
            double[] terms = repeated(20_000, MAX_VALUE, -1);
            terms[at] = NEGATIVE_INFINITY;
            assertEquals(NEGATIVE_INFINITY, Sleef.sum(terms));
            terms[39_999] = POSITIVE_INFINITY;
            assertEquals(NaN, Sleef.sum(terms));
            terms[at] = NaN;
            assertEquals(NaN, Sleef.sum(terms));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-XX:MaxVectorSize=32", "-XX:MaxVectorSize=16 -Dsleef.backend=vector"})
    void everyVectorWidthGivesTheScalarBits(String flags) {
        assertEquals(Scalar.SUMS, ChildJvm.run(ChildJvm.VECTOR_MODULE + " " + flags, SumTest.class));
    }

    private static final class Scalar {
        static final List<String> SUMS = ChildJvm.run("", SumTest.class);
    }

    /** Prints sums that cancel so far that any other order of additions gives other bits. */
    static void main(String[] arguments) {
        assertEquals(Platform.compilesLoops(Precision.DOUBLE), Summation.warmUpNow());
        IntStream.concat(Arrays.stream(LENGTHS), IntStream.of(5_000_003)).forEach(length -> {
            double[] terms = cancelling(length);
            System.out.println(Double.toHexString(Sleef.sum(terms)));
            for (int i = 0; i < length / 2; i += 3) {
                terms[i] = Math.scalb(1 + 1.0 / (i + 2), Double.MAX_EXPONENT);
                terms[length - 1 - i] = -terms[i];
            }
            System.out.println(Double.toHexString(Sleef.sum(terms)));
        });
    }

    private static double[] spread(int length, int binades) {
        Random random = new Random(length);
        return random.doubles(length, -1, 1)
                .map(x -> Math.scalb(x, random.nextInt(-binades, binades + 1)))
                .toArray();
    }

    private static double[] cancelling(int length) {
        double[] terms = spread(length, 60);
        for (int i = 0; i < length / 2; i++) {
            terms[length - 1 - i] = -terms[i];
        }
        return terms;
    }

    private static double[] repeated(int times, double... pattern) {
        return IntStream.range(0, times * pattern.length)
                .mapToDouble(i -> pattern[i % pattern.length])
                .toArray();
    }
}
