package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Map;

/** Recognizes Java's arrays and buffers, within what the context's host access allows. */
final class HostArrays {
    private static final Map<Class<?>, ElementType> TYPES = Map.of(
            double.class, ElementType.DOUBLE,
            float.class, ElementType.FLOAT,
            byte.class, ElementType.INT8,
            short.class, ElementType.INT16,
            int.class, ElementType.INT32,
            long.class, ElementType.INT64);

    private HostArrays() {}

    /** Null for an object that is no array. */
    static Operand describe(Object value, String name, ElementType rawType, Caller caller) {
        Object host = caller.code.unwrap(value);
        InteropLibrary interop = InteropLibrary.getUncached(value);
        if (host instanceof ByteBuffer buffer) {
            requireAccess(interop.hasBufferElements(value), name, "ByteBuffer", "allowBufferAccess");
            return ByteBufferOperand.of(value, name, buffer, rawType);
        }
        ElementType type = host == null || !host.getClass().isArray()
                ? null
                : TYPES.get(host.getClass().getComponentType());
        if (type == null) {
            return caller.code.accessTo(value).describe(value, name, caller);
        }
        requireAccess(interop.hasArrayElements(value), name, "array", "allowArrayAccess");
        long length = Array.getLength(host);
        Operand array = new ElementsOperand(value, name, length, type, new Extent(host, 0, length * type.size), caller);
        return type.canHoldResults() ? new HeapOperand(array, host, 0) : array;
    }

    /** The component type of a Java array that cannot hold a {@code Double}, or else null. */
    static String unfitComponent(Object host) {
        Class<?> component = host.getClass().getComponentType();
        return component == null || component.isAssignableFrom(Double.class) ? null : component.getSimpleName();
    }

    private static void requireAccess(boolean isAllowed, String name, String what, String setting) {
        if (!isAllowed) {
            throw Refusal.of(
                    Kind.TYPE,
                    "%s is a Java %s, which this context may not access; build its HostAccess with %s(true)",
                    name,
                    what,
                    setting);
        }
    }
}
