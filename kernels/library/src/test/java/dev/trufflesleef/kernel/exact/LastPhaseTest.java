package dev.trufflesleef.kernel.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.MathFunction;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What needs no MPFR. The tester compares the results with it. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LastPhaseTest {
    @ParameterizedTest(name = "{0}({1}, {2}) = {4}: {5}")
    @CsvSource(delimiter = '|', textBlock = """
            exp10  | 23                 | 0          | DOUBLE | 1e23                  | a tie
            exp2   | -1075              | 0          | DOUBLE | 0                     | a tie with zero
            exp2   | -150               | 0          | FLOAT  | 0                     | a tie with zero
            pow    | 4097               | 2          | FLOAT  | 16785408              | a tie, down
            pow    | -259               | 3          | FLOAT  | -17373980             | a tie, up
            pow    | 67081              | 1.5        | FLOAT  | 17373980              | a tie through a root
            pow    | 0x3p-215           | 5          | DOUBLE | 0x7ap-1074            | a subnormal tie
            pow    | 0x1p-860           | 1.25       | DOUBLE | 0                     | a tie through two roots
            pow    | -1                 | 1e300      | DOUBLE | 1                     | a huge even count
            hypot  | 16777215           | 8192       | FLOAT  | 16777216              | a tie
            atan2  | 0x3p-1074          | 2          | DOUBLE | 0x1p-1074             | a hair below a tie
            exp    | 0x1p-53            | 0          | DOUBLE | 0x1.0000000000001p0   | a hair above a tie
            exp    | -1e300             | 0          | DOUBLE | 0                     | underflow
            sinh   | -1e300             | 0          | DOUBLE | -Infinity             | overflow
            tgamma | -200.5             | 0          | DOUBLE | -0.0                  | underflow keeps the sign
            tgamma | 23                 | 0          | DOUBLE | 1124000727777607680000 | a factorial
            lgamma | 2                  | 0          | DOUBLE | 0                     | a zero
            log10  | 1                  | 0          | DOUBLE | 0                     | a zero
            acos   | 1                  | 0          | DOUBLE | 0                     | a zero
            sinpi  | -1e300             | 0          | DOUBLE | -0.0                  | the sign of the argument
            cospi  | -1.5               | 0          | DOUBLE | 0                     | always positive
            tanpi  | 3                  | 0          | DOUBLE | -0.0                  | the sign of sinpi over cospi
            """)
    void endsWith(String function, double x, double y, Precision precision, double expected, String why) {
        assertEquals(expected, LastPhase.result(function, 0, x, y, precision), why);
    }

    @ParameterizedTest
    @CsvSource({
        "sin, NaN, 0", "exp, Infinity, 0", "log, 0, 0", "log1p, -2, 0", "asin, 2, 0", "acosh, -3, 0", "atanh, 1, 0",
        "rsqrt, -1, 0", "tanpi, 0.5, 0", "tgamma, -3, 0", "pow, -2, 0.5", "pow, 0, 2", "pow, 2, NaN", "atan2, 0, -1"
    })
    void refusesSpecialCases(String function, double x, double y) {
        assertThrows(ArithmeticException.class, () -> LastPhase.result(function, 0, x, y, Precision.DOUBLE));
    }

    /** A series that is cut off too early, or without its tail, would miss the finer ball. */
    @ParameterizedTest
    @MethodSource
    void coarseBallHoldsTheFineOneAndMoreDigitsNarrowIt(String name) {
        MathFunction function = Catalog.find(name).orElseThrow();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20; i++) {
            double[] input = function.arguments().stream()
                    .mapToDouble(argument -> random.nextDouble(argument.typicalLow(), argument.typicalHigh()))
                    .toArray();
            Ball coarse = LastPhase.enclose(name, 0, input[0], input[input.length - 1], 64);
            Ball fine = LastPhase.enclose(name, 0, input[0], input[input.length - 1], 320);
            Ball gap = fine.minus(coarse);
            assertTrue(gap.middle().abs().compareTo(gap.radius()) <= 0, () -> name + " at " + input[0]);
            assertTrue(fine.radius().shiftLeft(290).compareTo(fine.middle().abs()) < 0, () -> name + " at " + input[0]);
        }
    }

    static Stream<String> coarseBallHoldsTheFineOneAndMoreDigitsNarrowIt() {
        return Catalog.ALL.stream().filter(MathFunction::isApproximate).map(MathFunction::name);
    }
}
