package dev.trufflesleef.guests;

import static dev.trufflesleef.guests.Polyglot.CONTEXT;
import static dev.trufflesleef.guests.Polyglot.doubles;
import static dev.trufflesleef.guests.Polyglot.numbers;
import static dev.trufflesleef.guests.Polyglot.probe;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.trufflesleef.Precision;
import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PathProfile;
import dev.trufflesleef.polyglot.SleefMath;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Choosing the tier behind a guest's math functions. */
class TiersTest {
    /** Enough of them that the tiers differ on several. */
    private static final double[] XS = new Random(5).doubles(400, 0.1, 30).toArray();

    @AfterEach
    void restoreTheDefault() {
        SleefMath.install(CONTEXT);
    }

    @ParameterizedTest
    @EnumSource
    void aGuestSwitchesTiersAndItsVectorizedFunctionsFollow(Language guest) {
        Value earlier = probe(guest, "vectorized");
        for (Tier tier : List.of(Tier.PRECISE, Tier.FAST, Tier.DEFAULT, Tier.FAST)) {
            probe(guest, "install", tier.name().toLowerCase(Locale.ROOT));
            assertMathIs(tier, guest);
            assertComputesIn(tier, guest, probe(guest, "vectorized"));
            assertComputesIn(Tier.DEFAULT, guest, earlier);
        }
        probe(guest, "install");
        assertMathIs(Tier.DEFAULT, guest);
    }

    @ParameterizedTest
    @EnumSource
    void uninstallRestoresWhatWasThereBeforeTheFirstTier(Language guest) {
        SleefMath.install(CONTEXT, guest.id, Tier.FAST);
        assertMathIs(Tier.FAST, guest);
        SleefMath.install(CONTEXT, Tier.PRECISE);
        assertMathIs(Tier.PRECISE, guest);
        probe(guest, "install", "fast");
        probe(guest, "uninstall");
        assertFalse(probe(guest, "isReplaced").asBoolean());
        assertComputesIn(Tier.DEFAULT, guest, probe(guest, "vectorized"));
    }

    @ParameterizedTest
    @EnumSource
    void aBadTierIsRefusedAndChangesNothing(Language guest) {
        probe(guest, "install", "fast");
        assertRefused(guest, "exact", "install: there is no tier 'exact'; use 'precise', 'default' or 'fast'");
        assertRefused(guest, 1, "install: the tier must be a string, not a number");
        assertMathIs(Tier.FAST, guest);
    }

    @Test
    void aGuestThatStartsLaterGetsTheTier() {
        try (Context context = Context.create("js")) {
            SleefMath.install(context, Tier.FAST);
            Value sin = context.eval("js", "Math.sin");
            assertArrayEquals(
                    expected("sin", Tier.FAST, 0),
                    Arrays.stream(XS).map(x -> sin.execute(x).asDouble()).toArray());
        }
    }

    @Test
    void aFormulaMayNameAVariableLikeATier() {
        Value formula = CONTEXT.eval("sleef", "(precise, fast) => precise.sin(precise) * fast");
        double[] sines = expected("sin", Tier.PRECISE, 0);
        assertArrayEquals(sines, doubles(formula.execute(numbers(XS), 1)));
    }

    private static void assertRefused(Language guest, Object tier, String text) {
        String message = assertThrows(PolyglotException.class, () -> probe(guest, "install", tier))
                .getMessage();
        assertTrue(message.contains(text), message);
    }

    private static void assertMathIs(Tier tier, Language guest) {
        for (String name : List.of("sin", "exp", "log", "cbrt")) {
            double[] actual = Arrays.stream(XS)
                    .map(x -> probe(guest, "math", name, x).asDouble())
                    .toArray();
            assertArrayEquals(expected(name, tier, 0), actual, tier + " " + name);
        }
    }

    private static void assertComputesIn(Tier tier, Language guest, Value vectorized) {
        Value results = vectorized.execute(probe(guest, "list", numbers(XS)));
        assertArrayEquals(expected("sin", tier, 0), doubles(results.getArrayElement(0)), tier + " sin");
        assertArrayEquals(expected("pow", tier, 0.3), doubles(results.getArrayElement(1)), tier + " **");
        assertArrayEquals(expected("exp", tier, 0), doubles(results.getArrayElement(2)), tier + " exp");
        assertEquals(apply("exp", tier, 78, 0), doubles(results.getArrayElement(3))[0], tier + " constant");
    }

    private static double[] expected(String function, Tier tier, double y) {
        return Arrays.stream(XS).map(x -> apply(function, tier, x, y)).toArray();
    }

    private static double apply(String function, Tier tier, double x, double y) {
        return Kernel.of(Catalog.find(function).orElseThrow(), tier, Precision.DOUBLE)
                .apply(x, y, 0, PathProfile.NONE);
    }
}
