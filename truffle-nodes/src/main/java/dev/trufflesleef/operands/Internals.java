package dev.trufflesleef.operands;

import com.oracle.truffle.api.CompilerDirectives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * Finds classes and getters of a guest's implementation, which interop offers no way around: it has no bulk write, and
 * lends no memory. They are out of reach on the module path, or if the guest has changed; then {@link #isLinked} is
 * false and nothing found here may be used.
 */
public final class Internals {
    private final String prefix;
    private boolean isLinked = areWanted();

    /** Class names start with {@code prefix}. */
    public Internals(String prefix) {
        this.prefix = prefix;
    }

    /** The one switch for all use of the guests' implementations. */
    public static boolean areWanted() {
        return !"false".equals(System.getProperty("sleef.internals"));
    }

    /** A method or field. As a constant it is inlined, by partial evaluation too. */
    public record Getter(MethodHandle handle) {
        public Object get(Object receiver) {
            try {
                return (Object) handle.invokeExact(receiver);
            } catch (Throwable e) {
                throw CompilerDirectives.shouldNotReachHere(e);
            }
        }

        /** For an {@code int}, or a {@code boolean} as 1 or 0. */
        public int getInt(Object receiver) {
            try {
                return (int) handle.invokeExact(receiver);
            } catch (Throwable e) {
                throw CompilerDirectives.shouldNotReachHere(e);
            }
        }
    }

    /** Whether all that was asked for so far was found. */
    public boolean isLinked() {
        return isLinked;
    }

    public Class<?> type(String name) {
        try {
            return Class.forName(prefix + name, false, Internals.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            isLinked = false;
            return Void.class;
        }
    }

    /** A public method without parameters, or a static one that takes the receiver as a {@code parameter}. */
    public Getter method(Class<?> owner, String name, Class<?>... parameter) {
        try {
            Method method = owner.getMethod(name, parameter);
            method.setAccessible(true);
            return erased(MethodHandles.lookup().unreflect(method));
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            isLinked = false;
            return null;
        }
    }

    /** A public field. A static one ignores the receiver. */
    public Getter field(Class<?> owner, String name) {
        try {
            Field field = owner.getField(name);
            field.setAccessible(true);
            MethodHandle getter = MethodHandles.lookup().unreflectGetter(field);
            return erased(getter.type().parameterCount() == 0 ? MethodHandles.dropArguments(getter, 0, owner) : getter);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            isLinked = false;
            return null;
        }
    }

    /** The element type that each constant of one of the guest's enums names, or null, by ordinal. */
    public ElementType[] elementTypes(String enumName) {
        Class<?> type = type(enumName);
        return Arrays.stream(isLinked ? type.getEnumConstants() : new Object[0])
                .map(constant -> ElementType.named(((Enum<?>) constant).name()))
                .toArray(ElementType[]::new);
    }

    private static Getter erased(MethodHandle handle) {
        Class<?> result = handle.type().returnType().isPrimitive() ? int.class : Object.class;
        return new Getter(MethodHandles.explicitCastArguments(handle, MethodType.methodType(result, Object.class)));
    }
}
