package dev.trufflesleef.generator;

import dev.trufflesleef.catalog.Catalog;
import dev.trufflesleef.catalog.Entry;
import dev.trufflesleef.veal.emit.ScalarClass;
import dev.trufflesleef.veal.emit.VectorClasses;
import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the generated half of the library: the kernels, the run-time catalog and the Java API. */
public final class Generator {
    private static final String KERNELS = "dev.trufflesleef.kernel.generated";

    private final Path root;
    private final Set<Path> written = new HashSet<>();

    private Generator(Path root) {
        this.root = root;
    }

    /** Takes the source root to fill. */
    public static void main(String[] args) throws IOException {
        new Generator(Path.of(args[0])).generate(Catalog.entries());
    }

    private void generate(List<Entry> entries) throws IOException {
        for (Entry entry : entries) {
            for (Format format : Format.values()) {
                writeKernels(new Variant(entry, false, format));
                if (entry.fastAlgorithm().isPresent()) {
                    writeKernels(new Variant(entry, true, format));
                }
            }
        }
        write("dev.trufflesleef.kernel", "Catalog", CatalogClass.source(entries));
        write("dev.trufflesleef", "Sleef", ApiClass.source(entries, false));
        write("dev.trufflesleef", "SleefFast", ApiClass.source(entries, true));
        deleteLeftovers();
    }

    private void writeKernels(Variant variant) throws IOException {
        for (boolean hasFma : List.of(true, false)) {
            String name = variant.kernelClass(hasFma);
            write(
                    KERNELS,
                    name,
                    ScalarClass.source(name, variant.entry().name(), variant.record(hasFma, Target.SCALAR)));
            Map<String, String> vectors = VectorClasses.sources(name + "Vector", bits -> variant.record(hasFma, bits));
            for (Map.Entry<String, String> vector : vectors.entrySet()) {
                write(KERNELS, vector.getKey(), vector.getValue());
            }
        }
    }

    /** Leaves an unchanged file alone, so that Maven does not compile it again. */
    private void write(String packageName, String className, String body) throws IOException {
        Path file = root.resolve(packageName.replace('.', '/')).resolve(className + ".java");
        String source = "// Generated from kernels/algorithms. Do not edit.\npackage " + packageName + ";\n\n" + body;
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, source);
        }
        written.add(file);
    }

    private void deleteLeftovers() throws IOException {
        try (Stream<Path> files = Files.list(root.resolve(KERNELS.replace('.', '/')))) {
            for (Path file : files.filter(file -> !written.contains(file)).toList()) {
                Files.delete(file);
            }
        }
    }
}
