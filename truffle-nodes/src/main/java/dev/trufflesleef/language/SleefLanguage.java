package dev.trufflesleef.language;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.TruffleInstrument.Env;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import dev.trufflesleef.call.Computation;
import dev.trufflesleef.call.SharedCode;
import dev.trufflesleef.call.SleefFunction;
import dev.trufflesleef.formula.Formula;

/** The language of formulas. It keeps no state of any context, so contexts and threads share all of its code. */
@TruffleLanguage.Registration(
        id = SleefLanguage.ID,
        name = "SLEEF",
        defaultMimeType = SleefLanguage.FORMULA_MIME_TYPE,
        characterMimeTypes = SleefLanguage.FORMULA_MIME_TYPE,
        contextPolicy = ContextPolicy.SHARED)
public final class SleefLanguage extends TruffleLanguage<TruffleLanguage.Env> {
    public static final String ID = "sleef";

    static final String FORMULA_MIME_TYPE = "application/x-sleef";

    private static final LanguageReference<SleefLanguage> LANGUAGE = LanguageReference.create(SleefLanguage.class);
    private static final ContextReference<Env> CONTEXT = ContextReference.create(SleefLanguage.class);

    private final SharedCode sharedCode = new SharedCode(true);

    public static SleefLanguage get(Node node) {
        return LANGUAGE.get(node);
    }

    public static Env env(Node node) {
        return CONTEXT.get(node);
    }

    public SharedCode sharedCode() {
        return sharedCode;
    }

    @Override
    protected Env createContext(Env env) {
        return env;
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Object meaning = Computation.meaningOf(Formula.parse(request.getSource(), this));
        Object value = meaning instanceof Computation function ? new SleefFunction(function) : meaning;
        return RootNode.createConstantNode(value).getCallTarget();
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
