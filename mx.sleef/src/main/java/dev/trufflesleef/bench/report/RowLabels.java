package dev.trufflesleef.bench.report;

import dev.trufflesleef.bench.plan.Language;
import dev.trufflesleef.bench.plan.Names;
import dev.trufflesleef.bench.plan.Row;
import dev.trufflesleef.bench.plan.Suite;
import java.util.List;
import java.util.Locale;

/** The cells that tell the rows of a suite apart. */
final class RowLabels {
    private RowLabels() {}

    static List<String> header(Suite suite) {
        if (suite == Suite.SIZES) {
            return List.of("Function", "Elements");
        }
        return suite.timesKernels() ? List.of("Function", "Domain") : List.of("Language", "Function");
    }

    static List<String> cells(Row row) {
        if (row.suite() == Suite.SIZES) {
            return List.of(row.cName(), String.format(Locale.ROOT, "%,d", row.size()));
        }
        return row.suite().timesKernels()
                ? List.of(row.cName(), row.inputs().toString())
                : List.of(name(row.language()), row.function().replaceAll("\\s+", " "));
    }

    static String of(Row row) {
        return String.join(" ", cells(row));
    }

    static String name(Language language) {
        String id = Names.of(language);
        return language == Language.JS ? "JavaScript" : Character.toUpperCase(id.charAt(0)) + id.substring(1);
    }
}
