package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.profiles.ConditionProfile;
import dev.trufflesleef.operands.Refusal;
import dev.trufflesleef.operands.Refusal.Kind;

/**
 * Makes an {@link Operand} of a guest's array, or returns false. Interop does not tell an array's element type or place
 * in memory, so the typed arrays of each language are recognized here, whichever language passes them.
 */
final class DescribeRoot extends InteropRoot {
    private final ConditionProfile isBuffer = ConditionProfile.create();
    private final ConditionProfile isJavaScript = ConditionProfile.create();

    @Child
    private PythonBufferNode pythonBuffer = new PythonBufferNode();

    @Child
    private TypedArrayNode typedArray = new TypedArrayNode();

    @Override
    public Object execute(VirtualFrame frame) {
        Object value = frame.getArguments()[0];
        String name = (String) frame.getArguments()[1];
        Caller caller = (Caller) frame.getArguments()[2];
        try {
            if (isBuffer.profile(interop.hasBufferElements(value))) {
                Operand buffer = pythonBuffer.describe(value, name, caller);
                return buffer != null ? buffer : false;
            }
            if (!interop.hasArrayElements(value) || interop.isString(value)) {
                return false;
            }
            long length = interop.getArraySize(value);
            if (isJavaScript.profile(interop.hasLanguage(value) && isJavaScript(interop.getLanguage(value)))) {
                Operand typed = typedArray.describe(value, name, length, caller);
                if (typed != null) {
                    return typed;
                }
            }
            return new ElementsOperand(value, name, length, null, new Extent(value, 0, length), caller);
        } catch (InteropException e) {
            CompilerDirectives.transferToInterpreter();
            throw Refusal.of(Kind.TYPE, "%s is an array whose length or type cannot be read", name);
        }
    }

    @TruffleBoundary
    private static boolean isJavaScript(Class<?> language) {
        return language.getName().equals("com.oracle.truffle.js.lang.JavaScriptLanguage");
    }
}
