package dev.trufflesleef.interop;

import dev.trufflesleef.Precision;
import java.util.ArrayList;
import java.util.List;

/**
 * The scratch arrays of one call, each a block long. Calls reuse them, as clearing new ones costs as much as a copy.
 */
final class Workspace {
    /** Raw elements on their way from a buffer. */
    final byte[] bytes = new byte[BlockLoop.BLOCK * Double.BYTES];

    /** Elements on their way between the two precisions. */
    final double[] staging = new double[BlockLoop.BLOCK];

    private final List<Object> doubleBlocks = new ArrayList<>();
    private final List<Object> floatBlocks = new ArrayList<>();

    Object block(Precision precision, int index) {
        List<Object> blocks = precision == Precision.DOUBLE ? doubleBlocks : floatBlocks;
        while (blocks.size() <= index) {
            blocks.add(precision == Precision.DOUBLE ? new double[BlockLoop.BLOCK] : new float[BlockLoop.BLOCK]);
        }
        return blocks.get(index);
    }
}
