package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;

/** Turns the values that a caller passes into numbers and operands, or refuses them. */
public final class Arguments {
    private final Caller caller;

    /** What a {@code ByteBuffer}, which has no type of its own, is taken to hold. */
    private final ElementType rawType;

    Arguments(Caller caller, boolean isFloatFunction) {
        this.caller = caller;
        rawType = isFloatFunction ? ElementType.FLOAT : ElementType.DOUBLE;
    }

    /** A {@code Double} or an {@link Operand}, or null for a value that is neither as it stands. */
    Object plainInput(Object value, String name) {
        Operand array = array(value, name);
        return array != null ? inPlace(array) : number(value);
    }

    Object coercedInput(Object value, String name) {
        Object coerced = caller.coerce(value);
        Double number = roundedNumber(coerced);
        Operand array = number == null ? array(coerced, name) : null;
        if (number == null && array == null) {
            throw Refusal.of(Kind.TYPE, "%s must be a number or an array, not %s", name, typeName(value));
        }
        return number != null ? number : array;
    }

    Operand output(Object value, String name) {
        Operand array = array(value, name);
        if (array == null) {
            throw Refusal.of(Kind.TYPE, "%s must be an array, not %s", name, typeName(value));
        }
        String unfitType = unfitType(array);
        if (unfitType != null) {
            throw Refusal.of(Kind.TYPE, "%s holds %s elements; give an array of doubles or floats", name, unfitType);
        }
        if (!array.isWritable()) {
            throw Refusal.of(Kind.READ_ONLY, "%s is read-only; give a writable array, or none for a new one", name);
        }
        return inPlace(array);
    }

    /** The element type of an array that cannot hold results, or else null. */
    private String unfitType(Operand array) {
        if (array.type != null) {
            return array.type.canHoldResults() ? null : array.type.toString();
        }
        SharedCode code = caller.code;
        return code.accessTo(array.value).isHost ? HostArrays.unfitComponent(code.unwrap(array.value)) : null;
    }

    /** Null for a value that is no array. */
    private Operand array(Object value, String name) {
        if (!(value instanceof TruffleObject)) {
            return null;
        }
        if (value instanceof DoubleStore store) {
            return store.asOperand(name, caller);
        }
        Operand known = caller.recentArrays.find(value, name, caller);
        if (known != null) {
            return known;
        }
        ArrayAccess access = caller.code.accessTo(value);
        Operand array = access.isHost
                ? HostArrays.describe(value, name, rawType, caller)
                : access.describe(value, name, caller);
        if (array instanceof BufferOperand typed) {
            caller.recentArrays.remember(typed);
        }
        return array;
    }

    /** The same array by way of its {@code double[]}, where it has one within reach. */
    private Operand inPlace(Operand array) {
        if (array.mayHoldNonNumbers()) {
            double[] storage = caller.storage(array.value);
            return storage != null && storage.length >= array.length ? new HeapOperand(array, storage, 0) : array;
        }
        if (array instanceof BufferOperand view && view.extent.isBorrowed() && view.type == ElementType.DOUBLE) {
            double[] storage = caller.storage(view.buffer);
            return storage != null ? new HeapOperand(view, storage, (int) (view.byteOffset / Double.BYTES)) : array;
        }
        return array;
    }

    /** Null unless the value is a Java primitive number, or a number that a double holds exactly. */
    static Double number(Object value) {
        if (value instanceof Number primitive && !(value instanceof TruffleObject)) {
            return primitive.doubleValue();
        }
        InteropLibrary interop = InteropLibrary.getUncached(value);
        try {
            return interop.isNumber(value) && interop.fitsInDouble(value) ? interop.asDouble(value) : null;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** As {@link #number}, but it rounds an integer of any size. */
    public static Double roundedNumber(Object value) {
        Double exact = number(value);
        InteropLibrary interop = InteropLibrary.getUncached(value);
        try {
            return exact == null && interop.isNumber(value) && interop.fitsInBigInteger(value)
                    ? Double.valueOf(interop.asBigInteger(value).doubleValue())
                    : exact;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** How an error describes a value, without running any of the guest's code. */
    public static String typeName(Object value) {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.isString(value)) {
                return "a string";
            }
            if (interop.isBoolean(value)) {
                return "a boolean";
            }
            if (interop.isNumber(value)) {
                return "a number";
            }
            return interop.asString(
                    interop.isNull(value) || !interop.hasMetaObject(value)
                            ? interop.toDisplayString(value, false)
                            : interop.getMetaSimpleName(interop.getMetaObject(value)));
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
