package dev.trufflesleef.truffle;

import com.oracle.truffle.api.CompilerDirectives;
import dev.trufflesleef.Tier;
import dev.trufflesleef.formula.Spelling;
import dev.trufflesleef.program.Callee;
import java.util.Objects;

/** Finds the function that a node is asked for, and words the nodes' refusals. */
final class Functions {
    private Functions() {}

    static Callee find(String name, Tier tier) {
        return Callee.find(name, Objects.requireNonNull(tier, "tier"))
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown function '" + name + "'" + Spelling.suggestion(name, Callee.names().stream())));
    }

    /** A refusal is a fault in the calling language, so compiled code leaves it out. */
    static IllegalArgumentException refusal(Callee callee, String format, Object... details) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return new IllegalArgumentException(callee.name() + ": " + format.formatted(details));
    }
}
