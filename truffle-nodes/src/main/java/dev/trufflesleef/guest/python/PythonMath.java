package dev.trufflesleef.guest.python;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.trufflesleef.call.Builtin;
import dev.trufflesleef.call.Tuple;
import dev.trufflesleef.guest.python.builtins.MathBuiltins;
import dev.trufflesleef.program.Tiers;
import java.util.List;

/** What {@code sleef_math.py} needs of Java to be as fast as GraalPy's own {@code math}. */
public final class PythonMath {
    private static final String SWITCH = "sleef.python.builtins";
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private PythonMath() {}

    /** The functions try_builtins and make_constant. */
    public static Object support() {
        return new Tuple(
                new Builtin(arguments -> tryBuiltins(arguments[0])),
                new Builtin(arguments -> ModuleLayout.renew(arguments[0])));
    }

    /**
     * Calls a Python function that makes the builtins and checks their answers, and gives the advice for {@code info}:
     * empty if all went well. Only Java can catch the errors of internals that have changed or are not exported.
     */
    private static String tryBuiltins(Object makeAndCheck) {
        if (System.getProperty(SWITCH, "true").equals("false")) {
            return advice("-D" + SWITCH + "=false is set; remove it");
        }
        if (makeAndCheck.getClass().getModule().isNamed()) {
            return advice("GraalPy's module does not export its internals; put GraalPy on the class path");
        }
        String remedy = "; use the GraalPy release that this library was built for";
        try {
            return Boolean.TRUE.equals(INTEROP.execute(makeAndCheck, new Builtin(PythonMath::newBuiltin)))
                    ? ""
                    : advice("our builtins gave a wrong answer in this GraalPy" + remedy);
        } catch (LinkageError | InteropException | RuntimeException e) {
            if (e instanceof AbstractTruffleException guests && endsTheScript(guests)) {
                throw guests;
            }
            return advice("our builtins do not fit this GraalPy (" + e + ")" + remedy);
        }
    }

    private static boolean endsTheScript(AbstractTruffleException e) {
        try {
            return INTEROP.getExceptionType(e) != ExceptionType.RUNTIME_ERROR;
        } catch (UnsupportedMessageException notAnException) {
            throw CompilerDirectives.shouldNotReachHere(notAnException);
        }
    }

    private static String advice(String cause) {
        return "Python's replaced math functions take a slower, portable route, as " + cause;
    }

    private static Object newBuiltin(Object[] arguments) {
        List<String> parameters = List.of(text(arguments[3]).split(" "));
        return MathBuiltins.create(Tiers.find(text(arguments[0])).orElseThrow(), text(arguments[1]), text(arguments[2]), parameters, arguments[4], arguments[5]);
    }

    private static String text(Object string) {
        try {
            return INTEROP.asString(string);
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
