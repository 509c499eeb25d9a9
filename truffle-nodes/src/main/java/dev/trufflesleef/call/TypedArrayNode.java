package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;

/** Recognizes JavaScript's typed arrays. */
final class TypedArrayNode extends Node {
    private final BranchProfile sawEmpty = BranchProfile.create();
    private final BranchProfile sawSubclass = BranchProfile.create();

    @Child
    private InteropLibrary buffers = InteropLibrary.getFactory().createDispatched(InteropRoot.CACHE_LIMIT);

    @Child
    private MemberNode buffer = new MemberNode("buffer");

    @Child
    private MemberNode byteOffset = new MemberNode("byteOffset");

    @Child
    private MemberNode detached = new MemberNode("detached");

    @Child
    private MemberNode constructor = new MemberNode("constructor");

    @Child
    private MemberNode className = new MemberNode("name");

    @Child
    private MemberNode superclass = new MemberNode("__proto__");

    /** Null for a plain array. */
    Operand describe(Object array, String name, long length, Caller caller) throws UnsupportedMessageException {
        Object memory = buffer.read(array);
        if (memory == null || !buffers.hasBufferElements(memory)) {
            return null;
        }
        if (length == 0) {
            sawEmpty.enter();
            if (detached.isTrue(memory)) {
                throw Refusal.of(Kind.DETACHED, "%s is a view of a detached ArrayBuffer", name);
            }
        }
        ElementType type = elementType(array);
        long start = byteOffset.readLong(array);
        Extent extent = wrapsForeignBuffer(memory)
                ? Extent.borrowed(memory, start, length * type.size)
                : new Extent(memory, start, length * type.size);
        return new BufferOperand(new ElementsOperand(array, name, length, type, extent, caller), memory, start, caller);
    }

    private ElementType elementType(Object array) throws UnsupportedMessageException {
        for (Object type = constructor.read(array); type != null; type = superclass.read(type)) {
            ElementType known = typeNamed(className.readString(type));
            if (known != null) {
                return known;
            }
            sawSubclass.enter();
        }
        throw UnsupportedMessageException.create();
    }

    @TruffleBoundary
    private static ElementType typeNamed(String className) {
        return switch (className) {
            case "Float64Array" -> ElementType.DOUBLE;
            case "Float32Array" -> ElementType.FLOAT;
            case "Float16Array" -> ElementType.FLOAT16;
            case "Int8Array" -> ElementType.INT8;
            case "Uint8Array", "Uint8ClampedArray" -> ElementType.UINT8;
            case "Int16Array" -> ElementType.INT16;
            case "Uint16Array" -> ElementType.UINT16;
            case "Int32Array" -> ElementType.INT32;
            case "Uint32Array" -> ElementType.UINT32;
            case "BigInt64Array" -> ElementType.INT64;
            case "BigUint64Array" -> ElementType.UINT64;
            case null, default -> null;
        };
    }

    /** Only its Java class tells that an {@code ArrayBuffer} was made from a buffer of another language. */
    @TruffleBoundary
    private static boolean wrapsForeignBuffer(Object arrayBuffer) {
        return arrayBuffer.getClass().getName().endsWith("$Interop");
    }
}
