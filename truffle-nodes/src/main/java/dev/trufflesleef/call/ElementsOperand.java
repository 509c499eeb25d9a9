package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;

/** An array that offers its elements only one at a time. */
final class ElementsOperand extends Operand {
    private final Caller caller;

    ElementsOperand(Object value, String name, long length, ElementType type, Extent extent, Caller caller) {
        super(value, name, length, type, extent);
        this.caller = caller;
    }

    private boolean isStridedView() {
        return type != null && InteropLibrary.getUncached().hasBufferElements(value);
    }

    @Override
    boolean isWritable() {
        if (isStridedView()) {
            return BufferOperand.isWritable(value);
        }
        return length == 0 || caller.code.accessTo(value).isModifiable(value);
    }

    @Override
    boolean mayHoldNonNumbers() {
        return type == null;
    }

    @Override
    void read(int from, double[] to, int at, int count, Workspace workspace) {
        if (!caller.load(this, from, to, at, count)) {
            caller.code.accessTo(value).readElements(this, from, to, at, count);
        }
    }

    @Override
    void write(int from, double[] values, int count, Workspace workspace) {
        if (isStridedView()) {
            caller.code.accessTo(value).setItems(this, from, values, count);
        } else if (type != null || !caller.store(this, from, values, count, workspace)) {
            caller.code.accessTo(value).writeElements(this, from, values, count);
        }
    }

    /** The value of an element that is not a primitive number. */
    @TruffleBoundary
    double convert(Object element, int index) {
        Double number = Arguments.number(element);
        if (number == null) {
            number = Arguments.roundedNumber(caller.coerce(element));
        }
        if (number == null) {
            throw Refusal.of(Kind.TYPE, "%s[%d] must be a number, not %s", name, index, Arguments.typeName(element));
        }
        return number;
    }
}
