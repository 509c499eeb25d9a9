package dev.trufflesleef.bench.plan;

/** One way to compute a row: a column of its table. */
public enum Peer {
    /** {@code Sleef.sin(xs, out)}. */
    OURS,
    /** {@code SleefFast.sin(xs, out)}. */
    OURS_FAST,
    /** A Java loop around {@code Sleef.sin(x)}. */
    SCALAR_CALL,
    /** The loop that serves array calls until the vector loop is compiled. */
    SCALAR_LOOP,
    SCALAR_LOOP_FAST,
    /** Native SLEEF's most accurate vector function. */
    SLEEF_U10,
    SLEEF_U35,
    LIBMVEC,
    /** The Vector API's own operator, which is Intel's SVML on x86. */
    VECTOR_API,
    MATH,
    STRICT_MATH,
    /** A guest's loop around its own math functions. */
    STOCK,
    /** The same loop after {@code SleefMath.install}. */
    REPLACED,
    /** {@code sleef.sin(xs, out)} on the guest's usual array. */
    ARRAY,
    /** The same on arrays from {@code sleef.array}. */
    SLEEF_ARRAY,
    /** A formula as one array call per function, with guest loops for the arithmetic. */
    SEPARATE,
    /** A compiled formula that is kept from fusing. */
    BLOCK,
    FUSED,
    /** A guest's loop after {@code install} and {@code uninstall}. */
    UNINSTALLED,
    /** A guest's {@code map} of its own function. */
    STOCK_MAP,
    /** {@code sleef.sin(xs)}. */
    NEW_ARRAY,
    /** {@code sleef.sum(sleef.exp, xs)}. */
    SUM,
    /** A compiled formula after {@code sleef.threads(2)}. */
    TWO_THREADS,
    /** The guest's own function after {@code sleef.vectorize}. */
    VECTORIZED,
    NUMPY,
    NUMEXPR;

    boolean isJava() {
        return compareTo(STOCK) < 0;
    }
}
