package dev.trufflesleef.bench.report;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What figures were measured on. Those of different machines are never merged. */
public record Machine(String cpu, int cores, String system, String jdk, int vectorBits, boolean fma, String options) {
    public static Machine current() throws IOException {
        return new Machine(
                cpuName(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vendor") + " " + Runtime.version(),
                Platform.lanes(Precision.DOUBLE) * Double.SIZE,
                Platform.USES_FMA,
                System.getenv().getOrDefault("JAVA_OPTS", "").strip());
    }

    private static String cpuName() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        if (Files.isReadable(cpuInfo)) {
            for (String line : Files.readAllLines(cpuInfo)) {
                if (line.startsWith("model name")) {
                    return line.substring(line.indexOf(':') + 1).strip();
                }
            }
        }
        return "An unnamed CPU";
    }

    @Override
    public String toString() {
        return "%s, %d cores, %d-bit vectors %s FMA; %s; JDK %s%s"
                .formatted(
                        cpu,
                        cores,
                        vectorBits,
                        fma ? "with" : "without",
                        system,
                        jdk,
                        options.isEmpty() ? "" : " with " + options);
    }
}
