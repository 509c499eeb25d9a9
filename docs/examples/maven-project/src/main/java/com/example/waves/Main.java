package com.example.waves;

import dev.trufflesleef.polyglot.SleefMath;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs a script with its {@code Math} replaced. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        SleefMath.info().advice().forEach(advice -> System.err.println("Slow: " + advice));
        try (Context context = Context.create()) {
            SleefMath.install(context, "js");
            context.eval(
                    Source.newBuilder("js", Main.class.getResource("waves.js")).build());
        }
    }
}
