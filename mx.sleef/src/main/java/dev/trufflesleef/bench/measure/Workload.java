package dev.trufflesleef.bench.measure;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * A trial that is ready to run.
 *
 * @param elements how many one call computes
 * @param warmUp runs the call until it is compiled, and tells whether that came about
 * @param output reads an element of the first result
 */
record Workload(Runnable call, long elements, BooleanSupplier warmUp, IntToDoubleFunction output) {}
