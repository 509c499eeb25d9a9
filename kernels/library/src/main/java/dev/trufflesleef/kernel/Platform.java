package dev.trufflesleef.kernel;

import dev.trufflesleef.Precision;
import java.util.List;
import java.util.Optional;
import jdk.incubator.vector.VectorShape;

/** What this JVM offers and what the {@code sleef.*} properties ask for, decided once. */
public final class Platform {
    /** Whether {@code Math.fma} is an instruction. Where it is not, it falls back to {@code BigDecimal}. */
    public static final boolean HAS_FMA =
            fmaKeepsPayload() || Jvm.option("UseFMA").equals(Optional.of("true"));

    /** The FMA family of every result. */
    public static final boolean USES_FMA =
            property("sleef.fma", "true", "false").equals("true") && HAS_FMA;

    private static final String BACKEND = property("sleef.backend", "auto", "vector", "scalar");

    /** Whether array calls take the vector loops from the start, with no warm-up thread. */
    static final boolean SKIPS_WARM_UP = BACKEND.equals("vector");

    private Platform() {}

    /** Apart, so that a first call need not wait for the JVM's options, which take longer than a million sines. */
    private static final class Vectors {
        static final Optional<String> WHY_NONE = findWhyScalar();
    }

    /** Whether the vector code is used at all. Without it, {@link Species} and {@link VectorKernel} must not load. */
    public static boolean hasVectors() {
        return Vectors.WHY_NONE.isEmpty();
    }

    /** Why some or all arrays are computed one element at a time, with the remedy; empty when none are. */
    public static Optional<String> whyScalar() {
        if (hasVectors() && !compilesLoops(Precision.DOUBLE)) {
            return Optional.of("double arrays need vectors of 256 bits on x86; use a CPU with AVX2, and no flag that"
                    + " narrows its vectors");
        }
        return Vectors.WHY_NONE;
    }

    /** The elements in one vector, or 1 without vectors. */
    public static int lanes(Precision precision) {
        if (!hasVectors()) {
            return 1;
        }
        return precision == Precision.DOUBLE ? Species.DOUBLES.length() : Species.FLOATS.length();
    }

    /** Whether C2 can compile the vector loops. On x86 it has no masks of two lanes, so doubles need AVX2. */
    public static boolean compilesLoops(Precision precision) {
        boolean isX86 = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
        return lanes(precision) > (isX86 ? 2 : 1);
    }

    private static Optional<String> findWhyScalar() {
        if (BACKEND.equals("scalar")) {
            return Optional.of("-Dsleef.backend=scalar is set; remove it");
        }
        if (!Jvm.hasModule(Jvm.VECTOR_MODULE)) {
            return Optional.of("the Vector API is not loaded; start Java with --add-modules jdk.incubator.vector");
        }
        Optional<String> whyNoSimd = SKIPS_WARM_UP ? Optional.empty() : Jvm.whyNoSimd();
        if (whyNoSimd.isPresent()) {
            return whyNoSimd;
        }
        if (widestVectorInBytes() < 2 * Double.BYTES) {
            return Optional.of("this CPU, or -XX:MaxVectorSize, allows no vector of 128 bits");
        }
        return Optional.empty();
    }

    /** The option comes first, as the Vector API is slow to load. */
    private static int widestVectorInBytes() {
        Optional<String> option = Jvm.option("MaxVectorSize");
        return option.isPresent()
                ? Integer.parseInt(option.get())
                : VectorShape.preferredShape().vectorBitSize() / Byte.SIZE;
    }

    /** A quick proof of the instruction: on x86 and AArch64 it hands on a NaN's payload, which the fallback drops. */
    private static boolean fmaKeepsPayload() {
        long marked = Double.doubleToRawLongBits(Double.NaN) + 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    /** The property's value, or the first choice. A typo is refused, as it could change the bits in silence. */
    private static String property(String name, String... choices) {
        String value = System.getProperty(name, choices[0]);
        if (!List.of(choices).contains(value)) {
            throw new IllegalArgumentException(
                    "-D" + name + "=" + value + " is not valid: use " + String.join(" or ", choices));
        }
        return value;
    }
}
