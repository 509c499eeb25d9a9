package dev.trufflesleef.veal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trufflesleef.veal.program.Format;
import org.junit.jupiter.api.Test;

class ExactTest {
    private static final Exact THIRD = Exact.parse("0x1.5555555555555555555555555555555555p-2");

    @Test
    void roundsToEachFormat() {
        assertEquals(1 / 3.0, THIRD.rounded(Format.DOUBLE));
        assertEquals(-1 / 3f, THIRD.negated().rounded(Format.FLOAT));
    }

    @Test
    void leadingAndTrailingPartsAddUp() {
        assertEquals(11 / 32.0, THIRD.leading(4).rounded(Format.DOUBLE));
        assertEquals(-1 / 96.0, THIRD.trailing(4).rounded(Format.DOUBLE));
    }

    @Test
    void readsBitsOnBothSidesOfThePoint() {
        assertEquals(0b0000_1010, THIRD.bitsFrom(2, 8));
        assertEquals(0xAAAA_AAAA_AAAA_AAAAL, THIRD.bitsFrom(-2, 64));
    }

    @Test
    void refusesWhatIsNoHexFloat() {
        assertEquals(
                "not a hex float: error",
                assertThrows(IllegalArgumentException.class, () -> Exact.parse("error"))
                        .getMessage());
    }
}
