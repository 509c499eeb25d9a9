package dev.trufflesleef.tester;

import dev.trufflesleef.kernel.Platform;
import java.util.List;

/** The kernels that use fused multiply-add, or those that do not. */
enum Family {
    FMA,
    PLAIN;

    static List<Family> available() {
        return Platform.HAS_FMA ? List.of(values()) : List.of(PLAIN);
    }

    static Family current() {
        return Platform.USES_FMA ? FMA : PLAIN;
    }
}
