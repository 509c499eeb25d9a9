package dev.trufflesleef.algorithms;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.Nearest;
import dev.trufflesleef.veal.Real;

/** The piece of precise-pieces.sollya that a number lies in, and the exact distance from its centre, below 0.00404. */
record Piece(Bits index, Real distance) {
    private static final double WIDTH = 33 / 4096.0;

    static Piece around(Real x) {
        Nearest count = Nearest.toProduct(x, x.constant(1 / WIDTH));
        return new Piece(count.index(), count.value().mulAdd(-WIDTH, x));
    }
}
