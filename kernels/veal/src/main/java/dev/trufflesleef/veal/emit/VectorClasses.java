package dev.trufflesleef.veal.emit;

import dev.trufflesleef.veal.program.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The vector code of one kernel. A table is read differently at each width, so a program with tables gets a class for
 * each, and one that picks among them. Vectors beyond 512 bits run the code for 256, which suits any greater width.
 */
public final class VectorClasses {
    private static final List<Integer> WIDTHS = List.of(128, 256, 512);

    private static final Template CHOICE = new Template("""
            import dev.trufflesleef.kernel.Species;
            import dev.trufflesleef.kernel.VectorKernel;

            public final class {{class}} {
                public static final VectorKernel INSTANCE = switch (Species.DOUBLES.vectorBitSize()) {
                    case 128 -> {{class}}128.INSTANCE;
                    case 512 -> {{class}}512.INSTANCE;
                    default -> {{class}}256.INSTANCE;
                };

                private {{class}}() {}
            }
            """);

    private VectorClasses() {}

    /** The source of each class by its name, given the program for each width. */
    public static Map<String, String> sources(String className, IntFunction<Program> programForWidth) {
        Program narrowest = programForWidth.apply(WIDTHS.getFirst());
        if (narrowest.tables().isEmpty()) {
            return Map.of(className, VectorClass.source(className, narrowest));
        }
        Map<String, String> sources = new HashMap<>();
        sources.put(className, CHOICE.with("class", className).toString());
        for (int width : WIDTHS) {
            sources.put(className + width, VectorClass.source(className + width, programForWidth.apply(width)));
        }
        return sources;
    }
}
