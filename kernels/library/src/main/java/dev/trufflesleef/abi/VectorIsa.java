package dev.trufflesleef.abi;

/** A vector instruction set, as the Vector Function ABIs of x86-64 and AArch64 name it. */
public enum VectorIsa {
    /** x86-64 with 128-bit registers: the letter {@code b}. */
    SSE('b', 128),
    /** x86-64 with 256-bit floating-point registers: the letter {@code c}. */
    AVX('c', 256),
    /** x86-64 with 256-bit registers: the letter {@code d}. */
    AVX2('d', 256),
    /** x86-64 with 512-bit registers: the letter {@code e}. */
    AVX512('e', 512),
    /** AArch64 with 64-bit and 128-bit registers: the letter {@code n}. */
    ADVANCED_SIMD('n', 128),
    /** AArch64 with registers whose size the CPU chooses: the letter {@code s}. Its variants are all masked. */
    SVE('s', 0);

    private final char letter;
    private final int bits;

    VectorIsa(char letter, int bits) {
        this.letter = letter;
        this.bits = bits;
    }

    char letter() {
        return letter;
    }

    int bits() {
        return bits;
    }
}
