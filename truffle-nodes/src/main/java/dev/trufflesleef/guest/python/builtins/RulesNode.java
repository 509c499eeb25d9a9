package dev.trufflesleef.guest.python.builtins;

import com.oracle.graal.python.builtins.objects.module.PythonModule;
import com.oracle.graal.python.nodes.call.CallNode;
import com.oracle.graal.python.runtime.PythonContext;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.strings.TruffleString;
import dev.trufflesleef.Tier;
import dev.trufflesleef.program.Tiers;

/**
 * Hands a call to {@code sleef_math.py}, the one home of CPython's rules for coercion and errors. Contexts share the
 * builtins' code, so each keeps its rules in its own {@code math} module, where Python code cannot see them.
 */
final class RulesNode extends Node {
    private static final HiddenKey KEY = new HiddenKey("sleef rules");
    private static final TruffleString MATH = MathBuiltins.pythonString("math");

    private final TruffleString name;
    private final TruffleString tier;

    @Child
    private CallNode call;

    RulesNode(String name, Tier tier) {
        this.name = MathBuiltins.pythonString(name);
        this.tier = MathBuiltins.pythonString(Tiers.name(tier));
    }

    /** @param rules takes a tier, a function's name and its arguments */
    static void register(Object rules) {
        DynamicObjectLibrary.getUncached().put(mathModule(), KEY, rules);
    }

    static PythonModule mathModule() {
        return PythonContext.get(null).lookupBuiltinModule(MATH);
    }

    Object execute(VirtualFrame frame, Object x) {
        return call().execute(frame, rules(), tier, name, x);
    }

    Object execute(VirtualFrame frame, Object x, Object y) {
        return call().execute(frame, rules(), tier, name, x, y);
    }

    private CallNode call() {
        if (call == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            call = insert(CallNode.create());
        }
        return call;
    }

    @TruffleBoundary
    private static Object rules() {
        return DynamicObjectLibrary.getUncached().getOrDefault(mathModule(), KEY, null);
    }
}
