package dev.trufflesleef.veal;

import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Op;
import dev.trufflesleef.veal.program.Target;
import java.util.List;

/**
 * Reads a table in the way that suits the target. Scalar code reads an array. Vectors permute registers, and blend
 * where the table needs several: a gather is slower, and Graal does not compile one.
 */
final class LookUp {
    private static final int WIDEST = 512;
    private static final long LOW_WORD = 0xffff_ffffL;

    private LookUp() {}

    static Real entry(Bits index, List<Long> patterns) {
        Target target = index.target();
        int lanes = target.vectorBits() / target.format().width();
        if (!target.isVector()) {
            return index.realFrom(patterns);
        }
        if (target.vectorBits() == WIDEST && patterns.size() > lanes) {
            return permuted(index, Op.PERMUTE_TWO, 2 * lanes, patterns).asReal();
        }
        if (permutesWholeLanes(target)) {
            return permuted(index, Op.PERMUTE, lanes, patterns).asReal();
        }
        return byWords(index, 2 * lanes, patterns).asReal();
    }

    static boolean permutesWholeLanes(Target target) {
        return target.vectorBits() == WIDEST || target.format() == Format.FLOAT;
    }

    /** AVX2 permutes only words of 32 bits by a variable index, so the halves of a double are read apart. */
    private static Bits byWords(Bits index, int words, List<Long> patterns) {
        List<Long> highWords =
                patterns.stream().map(bits -> bits >>> Integer.SIZE).toList();
        List<Long> lowWords = patterns.stream().map(bits -> bits & LOW_WORD).toList();
        Bits high = permuted(index, Op.PERMUTE_WORDS, words, highWords).shiftLeft(Integer.SIZE);
        return lowWords.stream().allMatch(word -> word == 0)
                ? high
                : high.or(permuted(index, Op.PERMUTE_WORDS, words, lowWords).and(LOW_WORD));
    }

    private static Bits permuted(Bits index, Op permute, int reach, List<Long> patterns) {
        if (patterns.size() <= reach) {
            return index.bitsFrom(permute, patterns);
        }
        int half = patterns.size() / 2;
        return permuted(index, permute, reach, patterns.subList(0, half))
                .where(
                        index.hasBit(Integer.numberOfTrailingZeros(half)),
                        permuted(index, permute, reach, patterns.subList(half, patterns.size())));
    }
}
