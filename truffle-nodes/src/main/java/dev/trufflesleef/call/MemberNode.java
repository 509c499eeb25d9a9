package dev.trufflesleef.call;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.Node;

/** Reads one member. Guests cache a lookup by its name, so each name has a node of its own. */
final class MemberNode extends Node {
    private final String name;

    @Child
    private InteropLibrary receivers = InteropLibrary.getFactory().createDispatched(InteropRoot.CACHE_LIMIT);

    @Child
    private InteropLibrary members = InteropLibrary.getFactory().createDispatched(InteropRoot.CACHE_LIMIT);

    MemberNode(String name) {
        this.name = name;
    }

    /** Null if there is no such member. */
    Object read(Object receiver) {
        try {
            return receiver == null ? null : receivers.readMember(receiver, name);
        } catch (UnknownIdentifierException | UnsupportedMessageException absent) {
            return null;
        }
    }

    /** Null if there is no such member, or it is no string. */
    String readString(Object receiver) throws UnsupportedMessageException {
        Object member = read(receiver);
        return member != null && members.isString(member) ? members.asString(member) : null;
    }

    long readLong(Object receiver) throws UnsupportedMessageException {
        Object member = read(receiver);
        if (member == null) {
            throw UnsupportedMessageException.create();
        }
        return members.asLong(member);
    }

    boolean isTrue(Object receiver) {
        return read(receiver) instanceof Boolean flag && flag;
    }
}
