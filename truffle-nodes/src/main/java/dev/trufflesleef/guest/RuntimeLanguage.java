package dev.trufflesleef.guest;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.TruffleInstrument.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.call.Session;
import dev.trufflesleef.call.SharedCode;
import dev.trufflesleef.operands.Dialect;
import dev.trufflesleef.operands.Recognizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives each context its {@link Session}. Only a language may see a context's permissions and host objects, and share
 * code between contexts. This one is internal, which every context permits, and it parses nothing.
 */
@TruffleLanguage.Registration(
        id = RuntimeLanguage.ID,
        name = "SLEEF runtime",
        internal = true,
        interactive = false,
        contextPolicy = ContextPolicy.SHARED,
        services = Session.class)
public final class RuntimeLanguage extends TruffleLanguage<Session> {
    public static final String ID = "sleef-runtime";

    private final SharedCode code = new SharedCode();

    @Override
    protected Session createContext(Env env) {
        InstallationInstrument instrument = InstallationInstrument.of(env);
        Recognizer.Scripts scripts = (languageId, value, checksWritability) -> instrument
                .installation()
                .arrays(Guest.named(languageId))
                .describe()
                .call(value, checksWritability, InteropLibrary.getUncached().hasArrayElements(value));
        List<Dialect> dialects =
                Stream.of(Guest.values()).map(guest -> guest.dialect).toList();
        Session session = new Session(env, code, dialects, scripts, instrument.initialThreads());
        env.registerService(session);
        return session;
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
