package dev.trufflesleef.guest.js;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.object.DynamicObject;
import dev.trufflesleef.operands.Dialect;
import dev.trufflesleef.operands.DoubleStore;
import dev.trufflesleef.operands.ElementType;
import dev.trufflesleef.operands.Internals;
import dev.trufflesleef.operands.Internals.Getter;
import dev.trufflesleef.operands.Layout;
import dev.trufflesleef.operands.Memory;

/** GraalJS's typed arrays, and the plain arrays that it stores as doubles. */
public final class JavaScriptArrays extends Dialect {
    public JavaScriptArrays() {
        super("js", "com.oracle.truffle.js.");
    }

    /** Apart, so that nothing of GraalJS is loaded before one of its values is seen. */
    private static final class Js {
        static final Internals IN = new Internals("com.oracle.truffle.js.runtime.");

        static final Class<?> TYPED_ARRAY = IN.type("builtins.JSTypedArrayObject");
        static final Getter BUFFER = IN.method(TYPED_ARRAY, "getArrayBuffer");
        static final Getter BYTE_OFFSET = IN.method(TYPED_ARRAY, "getByteOffset");
        static final Getter LENGTH = IN.method(TYPED_ARRAY, "getLength");
        static final Getter KIND = IN.method(TYPED_ARRAY, "getArrayType");
        static final Getter FACTORY = IN.method(IN.type("array.TypedArray"), "getFactory");

        @CompilationFinal(dimensions = 1)
        static final ElementType[] TYPES = IN.elementTypes("array.TypedArrayFactory");

        static final Class<?> HEAP = IN.type("builtins.JSArrayBufferObject$Heap");
        static final Getter BYTES = IN.method(HEAP, "getByteArray");
        static final Getter BYTE_LENGTH = IN.method(HEAP, "getByteLength");
        static final Class<?> WRAPPER = IN.type("builtins.JSArrayBufferObject$Interop");
        static final Getter WRAPPED = IN.method(WRAPPER, "getInteropBuffer");

        static final Class<?> ARRAY = IN.type("builtins.JSArrayObject");
        static final Class<?> ARRAYS = IN.type("builtins.JSArray");
        static final Class<?> OBJECT = IN.type("objects.JSDynamicObject");
        static final Getter IS_FAST = IN.method(ARRAYS, "isJSFastArray", OBJECT);
        static final Getter USED_LENGTH = IN.method(ARRAYS, "arrayGetUsedLength", OBJECT);
        static final Getter ARRAY_LENGTH = IN.method(ARRAY, "getArraySize");
        static final Getter STRATEGY = IN.method(ARRAY, "getArrayType");
        static final Getter STORAGE = IN.method(ARRAY, "getArray");
        static final Class<?> DOUBLES = IN.type("array.dyn.ZeroBasedDoubleArray");
        static final Getter IS_FROZEN = IN.method(DOUBLES, "isFrozen");

        /** A literal, whose storage all its evaluations share. */
        static final Class<?> CONSTANT_DOUBLES = IN.type("array.dyn.ConstantDoubleArray");

        static final boolean IS_LINKED = IN.isLinked();
    }

    @Override
    public boolean reachesInternals() {
        return Js.IS_LINKED;
    }

    @Override
    public Memory lend(Object value, String name, boolean isOutput) {
        if (Js.IS_LINKED && value.getClass() == Js.TYPED_ARRAY) {
            return lendTyped(value, name);
        }
        return Js.IS_LINKED && value.getClass() == Js.ARRAY ? lendPlain(value, name, isOutput) : decline();
    }

    private static Memory lendTyped(Object array, String name) {
        Object buffer = Js.BUFFER.get(array);
        ElementType type = Js.TYPES[((Enum<?>) Js.FACTORY.get(Js.KIND.get(array))).ordinal()];
        int start = Js.BYTE_OFFSET.getInt(array);
        int length = Js.LENGTH.getInt(array);
        if (type == null || length < 0) {
            return decline();
        }
        // A detached buffer has no bytes, and one that has shrunk may end before its view.
        if (buffer.getClass() == Js.HEAP
                && Js.BYTES.get(buffer) instanceof byte[] bytes
                && start + (long) length * type.size <= Js.BYTE_LENGTH.getInt(buffer)) {
            return new Memory(name, bytes, start, length, type, buffer);
        }
        return buffer.getClass() == Js.WRAPPER && Js.WRAPPED.get(buffer) instanceof DoubleStore store
                ? new Memory(name, store.values, start, length, type, store.values)
                : decline();
    }

    /** An array is fast as long as no element has attributes of its own, and has no holes if it uses all its length. */
    private static Memory lendPlain(Object array, String name, boolean isOutput) {
        if (Js.IS_FAST.getInt(array) == 0 || !(Js.STORAGE.get(array) instanceof double[] doubles)) {
            return decline();
        }
        Object strategy = Js.STRATEGY.get(array);
        int length = Js.ARRAY_LENGTH.getInt(array);
        boolean fits = strategy.getClass() == Js.DOUBLES
                ? Js.USED_LENGTH.getInt(array) == length && !(isOutput && Js.IS_FROZEN.getInt(strategy) == 1)
                : strategy.getClass() == Js.CONSTANT_DOUBLES && doubles.length == length && !isOutput;
        return fits ? new Memory(name, doubles, 0, length, null, doubles) : decline();
    }

    /** An array becomes a {@code JSSlowArray} once an element has attributes of its own. Truffle's API tells that. */
    @Override
    protected boolean hasOnlyPlainElements(Object array) {
        return array instanceof DynamicObject object
                && object.getShape().getDynamicType().getClass().getName().endsWith(".JSArray");
    }

    /** Only its Java class tells that an {@code ArrayBuffer} was made from a buffer of another language. */
    @Override
    protected boolean borrowsMemory(Object buffer) {
        return buffer.getClass().getName().endsWith("$Interop");
    }

    /** Without side effects, GraalJS displays a typed array under its true class: {@code Int32Array(2)[4, 9]}. */
    @Override
    protected Layout describeRemote(Object array, String name) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        String display = interop.asString(interop.toDisplayString(array, false));
        return Layout.ofElements(array, ElementType.named(display.split("[(\\[]", 2)[0]));
    }
}
