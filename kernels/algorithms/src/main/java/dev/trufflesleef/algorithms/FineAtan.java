package dev.trufflesleef.algorithms;

import static dev.trufflesleef.algorithms.Constants.HALF_PI;
import static dev.trufflesleef.algorithms.Constants.PI;
import static dev.trufflesleef.veal.Estimate.U;

import dev.trufflesleef.veal.Bits;
import dev.trufflesleef.veal.DoubleWord;
import dev.trufflesleef.veal.Estimate;
import dev.trufflesleef.veal.Exact;
import dev.trufflesleef.veal.Polynomial;
import dev.trufflesleef.veal.Real;
import dev.trufflesleef.veal.Rounded;
import dev.trufflesleef.veal.program.Format;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The quick phase of the angle of a point in scalar code: that of the nearest axis, plus or minus atan q, where q is
 * the smaller coordinate over the larger. In a {@link Piece}, atan q = A + B · d + d² · P(d). Tables:
 * precise-pieces.sollya.
 */
final class FineAtan {
    private static final String SCRIPT = "precise-pieces";
    private static final double FIT_ERROR = Fitted.constant(SCRIPT, "atanError").rounded(Format.DOUBLE);
    private static final int DEGREE = 7;

    /** For a flat and a steep point, and again for a negative x. It is negated where atan q is to be taken off. */
    private static final List<Exact> AXES =
            List.of(new Exact(BigInteger.ZERO, 0), HALF_PI.negated(), PI.negated(), HALF_PI);

    /** The terms of d² · P(d), in units of the result. They are largest at the low end of the second piece. */
    private static final double LARGEST_TAIL = 3.9e-5;

    private FineAtan() {}

    /** The point is |y| and |x|. They are sorted through their bits, as a branch would be mispredicted. */
    static Rounded of(List<Real> point, Bits signOfX) {
        Bits up = point.getFirst().bits();
        Bits along = point.getLast().bits();
        int top = Format.DOUBLE.width() - 1;
        Bits steepOnTop = along.minus(up).asReal().sign();
        Bits isSteep = steepOnTop.shiftRight(top);
        Bits exchange = up.xor(along).and(steepOnTop.minus(isSteep));
        DoubleWord q = DoubleWord.of(up.xor(exchange).asReal())
                .dividedBy(DoubleWord.of(along.xor(exchange).asReal()));
        Estimate axis = Estimate.entry(AXES, isSteep.or(signOfX.shiftRight(top - 1)), 53);
        return plusAtan(axis.value(), q).rounded().flipSign(steepOnTop.xor(signOfX));
    }

    /**
     * In the second piece B · d is just over half of A, but in the sum's binade, so that it is still taken off exactly.
     * The tail errs in units of u by 1 in d², 3.4 in P and 2 in the last sum. The slope that q's low word is multiplied
     * by lacks up to d², which costs 2.6u · d². All else is below 2^-98.
     */
    private static Estimate plusAtan(DoubleWord axis, DoubleWord q) {
        Piece piece = Piece.around(q.hi());
        Real d = piece.distance();
        DoubleWord slope = coefficient(1, piece);
        List<Real> tail = IntStream.rangeClosed(2, DEGREE)
                .mapToObj(term -> coefficient(term, piece).hi())
                .toList();

        DoubleWord centre = axis.plusSmaller(coefficient(0, piece));
        DoubleWord line = DoubleWord.smallProductPlus(slope.hi(), d, centre.hi());
        Real derivative = tail.getFirst().mulAdd(d.plus(d), slope.hi());
        Real small = derivative.mulAdd(q.lo(), slope.lo().mulAdd(d, centre.lo()).plus(line.lo()));
        return new Estimate(
                new DoubleWord(line.hi(), d.squared().mulAdd(Polynomial.estrin(d, tail), small)),
                LARGEST_TAIL,
                FIT_ERROR + 6.4 * U * LARGEST_TAIL + 2.6 * U * 1.64e-5 + 0x1p-98);
    }

    private static DoubleWord coefficient(int term, Piece piece) {
        return Estimate.entry(Fitted.numbers(SCRIPT, "atan." + term), piece.index(), 53)
                .value();
    }
}
