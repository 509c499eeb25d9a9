package dev.trufflesleef.bench.plan;

import dev.trufflesleef.cli.Guest;

/** The language that a measured call is written in. */
public enum Language {
    JAVA,
    JS,
    PYTHON,
    RUBY;

    public Guest guest() {
        return Guest.valueOf(name());
    }
}
