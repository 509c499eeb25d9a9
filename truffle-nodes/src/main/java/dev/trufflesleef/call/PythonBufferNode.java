package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;

/** Recognizes Python's {@code array}, {@code memoryview} and bytes. The elements of an array, to interop, are bytes. */
final class PythonBufferNode extends Node {
    private final BranchProfile sawOtherThanArray = BranchProfile.create();

    @Child
    private InteropLibrary buffers = InteropLibrary.getFactory().createDispatched(InteropRoot.CACHE_LIMIT);

    @Child
    private MemberNode typecode = new MemberNode("typecode");

    @Child
    private MemberNode format = new MemberNode("format");

    @Child
    private MemberNode itemSize = new MemberNode("itemsize");

    @Child
    private MemberNode dimensions = new MemberNode("ndim");

    @Child
    private MemberNode contiguous = new MemberNode("c_contiguous");

    @Child
    private MemberNode viewed = new MemberNode("obj");

    /** Null for a buffer that is no array, such as an {@code ArrayBuffer}. */
    Operand describe(Object value, String name, Caller caller) throws UnsupportedMessageException {
        String code = typecode.readString(value);
        boolean isView = false;
        if (code == null) {
            sawOtherThanArray.enter();
            if (!buffers.hasArrayElements(value)) {
                return null;
            }
            code = viewFormat(value, name);
            isView = code != null;
        }
        ElementType type = code == null ? ElementType.UINT8 : elementType(value, name, code);
        long size = buffers.getBufferSize(value);
        Extent extent = isView ? viewExtent(value, name, size) : new Extent(value, 0, size);
        Operand elements = new ElementsOperand(value, name, size / type.size, type, extent, caller);
        // GraalPy's buffer messages ignore strides.
        return isView && !contiguous.isTrue(value) ? elements : new BufferOperand(elements, value, 0, caller);
    }

    private String viewFormat(Object value, String name) throws UnsupportedMessageException {
        try {
            return format.readString(value);
        } catch (AbstractTruffleException e) {
            CompilerDirectives.transferToInterpreter();
            if (InteropLibrary.getUncached().getExceptionType(e) != ExceptionType.RUNTIME_ERROR) {
                throw e;
            }
            throw Refusal.of(Kind.DETACHED, "%s is a released memoryview", name);
        }
    }

    /** A view does not tell its offset, which is known only if it covers all that it views. */
    private Extent viewExtent(Object view, String name, long size) throws UnsupportedMessageException {
        long rank = dimensions.readLong(view);
        if (rank != 1) {
            throw Refusal.of(Kind.VALUE, "%s has %d dimensions; cast it to one", name, rank);
        }
        Object owner = viewed.read(view);
        if (owner == null || !buffers.hasBufferElements(owner)) {
            return Extent.borrowed(view, 0, size);
        }
        return buffers.getBufferSize(owner) == size && contiguous.isTrue(view)
                ? new Extent(owner, 0, size)
                : Extent.somewhereIn(owner, view, size);
    }

    private ElementType elementType(Object value, String name, String code) throws UnsupportedMessageException {
        char letter = nativeLetter(code);
        return switch (letter) {
            case 'd' -> ElementType.DOUBLE;
            case 'f' -> ElementType.FLOAT;
            case 'e' -> ElementType.FLOAT16;
            case 'b', 'h', 'i', 'l', 'q', 'n' -> ElementType.integer((int) itemSize.readLong(value), true);
            case 'B', 'H', 'I', 'L', 'Q', 'N' -> ElementType.integer((int) itemSize.readLong(value), false);
            default -> throw Refusal.of(Kind.TYPE, "%s has the format '%s', which is no native number", name, code);
        };
    }

    @TruffleBoundary
    private static char nativeLetter(String code) {
        int at = code.startsWith("@") ? 1 : 0;
        return code.length() == at + 1 ? code.charAt(at) : '?';
    }
}
