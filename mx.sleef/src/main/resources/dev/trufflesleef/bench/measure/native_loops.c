/* Array loops around a native library's vector function, for the benchmark. Define VECTOR_BYTES when compiling. */

/* Floats travel in the same registers as doubles, so one type serves both. A Java array is not aligned to a vector. */
typedef double vector __attribute__((vector_size(VECTOR_BYTES), aligned(4), may_alias));

void unary_loop(vector (*f)(vector), long bytes, const vector *x, vector *out, const void *unused) {
    (void) unused;
    for (long i = 0; i < bytes / VECTOR_BYTES; i++) {
        out[i] = f(x[i]);
    }
}

void binary_loop(vector (*f)(vector, vector), long bytes, const vector *x, const vector *y, vector *out) {
    for (long i = 0; i < bytes / VECTOR_BYTES; i++) {
        out[i] = f(x[i], y[i]);
    }
}
