package dev.trufflesleef.bench.measure;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Platform;

/** An instruction set, with its names in the C compiler, in SLEEF and in the Vector Function ABI. */
record VectorUnit(int bytes, String compilerFlag, String sleefName, char abiLetter) {
    /** The one that this JVM uses, so that a flag such as {@code -XX:UseAVX=2} holds for native peers too. */
    static VectorUnit inUse() {
        String architecture = System.getProperty("os.arch");
        if (architecture.equals("aarch64")) {
            return new VectorUnit(16, "-march=armv8-a", "advsimd", 'n');
        }
        if (!architecture.matches("amd64|x86_64")) {
            throw new AbsentPeerException("native peers are measured on x86-64 and AArch64 only");
        }
        return switch (Platform.lanes(Precision.DOUBLE)) {
            case 8 -> new VectorUnit(64, "-mavx512f", "avx512f", 'e');
            case 4 -> new VectorUnit(32, "-mavx2", "avx2", 'd');
            default -> new VectorUnit(16, "-msse2", "", 'b'); // Without a name, SLEEF picks the best for the width.
        };
    }

    int lanes(Precision precision) {
        return bytes / (precision == Precision.DOUBLE ? Double.BYTES : Float.BYTES);
    }
}
