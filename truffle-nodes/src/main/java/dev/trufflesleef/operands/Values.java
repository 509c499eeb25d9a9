package dev.trufflesleef.operands;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.trufflesleef.operands.Refusal.Kind;

/** Reads numbers and strings of any language, and names what is neither. */
public final class Values {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private Values() {}

    /** Null unless the value is a Java primitive number, or a number that a double holds exactly. */
    public static Double number(Object value) {
        if (value instanceof Number primitive && !(value instanceof TruffleObject)) {
            return primitive.doubleValue();
        }
        try {
            return INTEROP.isNumber(value) && INTEROP.fitsInDouble(value) ? INTEROP.asDouble(value) : null;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** As {@link #number}, but it rounds an integer of any size. */
    public static Double roundedNumber(Object value) {
        Double exact = number(value);
        try {
            return exact == null && INTEROP.isNumber(value) && INTEROP.fitsInBigInteger(value)
                    ? Double.valueOf(INTEROP.asBigInteger(value).doubleValue())
                    : exact;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** The value of the argument {@code name}, which must be a whole number within the bounds. */
    public static int wholeNumber(Object value, String name, int least, int most) {
        Double number = roundedNumber(value);
        if (number == null) {
            throw Refusal.of(Kind.TYPE, "%s must be a number, not %s", name, typeName(value));
        }
        if (!(number >= least && number <= most && number == Math.rint(number))) {
            throw Refusal.of(Kind.VALUE, "%s must be a whole number from %d to %d", name, least, most);
        }
        return number.intValue();
    }

    /** The text of the argument {@code name}. */
    public static String string(Object value, String name) {
        try {
            return INTEROP.asString(value);
        } catch (UnsupportedMessageException e) {
            throw Refusal.of(Kind.TYPE, "%s must be a string, not %s", name, typeName(value));
        } catch (RuntimeException binary) {
            // TruffleRuby throws an exception of its own, which no guest can catch.
            throw Refusal.of(Kind.VALUE, "%s holds bytes and not text; give it an encoding", name);
        }
    }

    /** How an error describes a value, without running any of the guest's code. */
    public static String typeName(Object value) {
        try {
            if (INTEROP.isString(value)) {
                return "a string";
            }
            if (INTEROP.isBoolean(value)) {
                return "a boolean";
            }
            if (INTEROP.isNumber(value)) {
                return "a number";
            }
            return INTEROP.asString(
                    INTEROP.isNull(value) || !INTEROP.hasMetaObject(value)
                            ? INTEROP.toDisplayString(value, false)
                            : INTEROP.getMetaSimpleName(INTEROP.getMetaObject(value)));
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
