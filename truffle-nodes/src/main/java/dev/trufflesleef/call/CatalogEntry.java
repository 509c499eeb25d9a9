package dev.trufflesleef.call;

import dev.trufflesleef.Tier;
import dev.trufflesleef.program.Callee;

/**
 * A catalog function by its name alone. Guests hold hundreds and call few, so nothing is built before the first use.
 */
final class CatalogEntry implements Definition {
    private final String name;
    private final Tier tier;
    private volatile Computation computation;

    CatalogEntry(String name, Tier tier) {
        this.name = name;
        this.tier = tier;
    }

    @Override
    public Computation computation() {
        Computation known = computation;
        return known != null ? known : create();
    }

    private synchronized Computation create() {
        if (computation == null) {
            computation = Computation.of(Callee.find(name, tier).orElseThrow());
        }
        return computation;
    }
}
