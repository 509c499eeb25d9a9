package dev.trufflesleef.cli;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;

/**
 * Takes back the real standard error. The launcher starts Java behind a filter that drops the incubator warning;
 * left in place, it would hide the terminal from scripts and reorder their two streams.
 */
public final class StandardError {
    private static final int STANDARD_ERROR = 2;
    private static final int SAVED_BY_LAUNCHER = 9;

    private StandardError() {}

    /** The entry point as an agent, for {@code sleef java}. */
    public static void premain(String ignored) {
        restore();
    }

    static void restore() {
        // A child JVM may be given our flags, but not the descriptor.
        String filtered = System.clearProperty("sleef.stderr");
        if (filtered == null
                || !filtered.equals(Long.toString(ProcessHandle.current().pid()))) {
            return;
        }
        MethodHandle dup2 = libc("dup2", FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT));
        MethodHandle close = libc("close", FunctionDescriptor.of(JAVA_INT, JAVA_INT));
        try {
            // If this fails the filter stays, and still passes everything on.
            if ((int) dup2.invokeExact(SAVED_BY_LAUNCHER, STANDARD_ERROR) == STANDARD_ERROR) {
                int _ = (int) close.invokeExact(SAVED_BY_LAUNCHER);
            }
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call the C library", e);
        }
    }

    @SuppressWarnings("restricted")
    private static MethodHandle libc(String name, FunctionDescriptor signature) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), signature);
    }
}
