package dev.trufflesleef.abi;

import dev.trufflesleef.Precision;
import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.Catalog;
import dev.trufflesleef.kernel.Platform;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The registry of vector variants, for a compiler that turns a loop of scalar calls into vector calls. */
public final class VectorAbi {
    private static final Pattern SYMBOL = Pattern.compile("_ZGV[^_]+_(.+)");
    private static final List<VectorIsa> X86 = List.of(VectorIsa.SSE, VectorIsa.AVX, VectorIsa.AVX2, VectorIsa.AVX512);

    private VectorAbi() {}

    /**
     * Lists a function's variants for every instruction set.
     *
     * @param scalarName a name such as {@code sin} or {@code powf}
     * @return the variants, {@linkplain VectorVariant#isAlias aliases} included, by instruction set and then by lanes
     * @throws IllegalArgumentException if there is no such function
     */
    public static List<VectorVariant> variants(String scalarName) {
        Signature signature = Signature.of(scalarName);
        List<VectorVariant> variants = new ArrayList<>();
        for (VectorIsa isa : VectorIsa.values()) {
            for (int lanes : signature.laneCounts(isa)) {
                if (isa != VectorIsa.SVE) {
                    variants.add(new VectorVariant(scalarName, isa, lanes, false));
                }
                variants.add(new VectorVariant(scalarName, isa, lanes, true));
            }
        }
        return List.copyOf(variants);
    }

    /**
     * Maps a mangled name back to its variant, and so to its scalar function.
     *
     * @param symbol any symbol
     * @return the variant, or nothing if the symbol names none of this library's
     */
    public static Optional<VectorVariant> demangle(String symbol) {
        Matcher parts = SYMBOL.matcher(symbol);
        if (!parts.matches() || scalarNames().noneMatch(parts.group(1)::equals)) {
            return Optional.empty();
        }
        return variants(parts.group(1)).stream()
                .filter(variant -> variant.symbol().equals(symbol))
                .findFirst();
    }

    /** {@return the variants that this JVM can call; none where it does not use the Vector API} */
    public static List<VectorVariant> available() {
        List<VectorIsa> offered = offeredHere();
        return scalarNames()
                .flatMap(name -> variants(name).stream())
                .filter(variant -> offered.contains(variant.isa()))
                .toList();
    }

    /**
     * Makes a handle that computes the bits of the scalar function in each lane.
     *
     * <p>Its parameters follow the symbol's. Each {@code v} is a {@code DoubleVector}, a {@code FloatVector} or, for
     * an integer, an {@code IntVector}, all with the variant's lane count; only 16 doubles, which no vector holds,
     * are two parameters of 8. Each {@code l} is an array and an {@code int} offset, where results are stored. A masked
     * variant takes a {@code VectorMask} last; an unselected lane stores nothing and returns 0. A call with a wrong
     * lane count or offset throws before it stores anything.
     *
     * @param variant one of {@link #available}
     * @param tier the accuracy, which the symbol does not name
     * @return the handle
     * @throws UnsupportedOperationException if this JVM cannot call the variant
     */
    public static MethodHandle handle(VectorVariant variant, Tier tier) {
        Objects.requireNonNull(tier, "tier");
        if (!offeredHere().contains(variant.isa())) {
            throw new UnsupportedOperationException(variant + " cannot be called: "
                    + Platform.whyScalar().orElse("this JVM offers " + offeredHere() + ", not " + variant.isa()));
        }
        return VariantCall.handle(variant, tier);
    }

    private static Stream<String> scalarNames() {
        return Catalog.ALL.stream().flatMap(function -> Stream.of(function.name(), function.name() + "f"));
    }

    private static List<VectorIsa> offeredHere() {
        return offered(System.getProperty("os.arch"), Platform.lanes(Precision.DOUBLE) * Double.SIZE);
    }

    /** The Vector API prefers 256 bits only with AVX2, and more than 128 on AArch64 only with SVE. */
    static List<VectorIsa> offered(String architecture, int vectorBits) {
        Stream<VectorIsa> family =
                switch (architecture) {
                    case "amd64", "x86_64" -> X86.stream();
                    case "aarch64" -> Stream.of(VectorIsa.ADVANCED_SIMD, VectorIsa.SVE);
                    default -> Stream.empty();
                };
        return family.filter(isa ->
                        isa == VectorIsa.SVE ? vectorBits > VectorIsa.ADVANCED_SIMD.bits() : vectorBits >= isa.bits())
                .toList();
    }
}
