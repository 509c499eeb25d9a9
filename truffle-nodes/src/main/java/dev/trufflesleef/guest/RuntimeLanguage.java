package dev.trufflesleef.guest;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import dev.trufflesleef.call.Session;
import dev.trufflesleef.call.SharedCode;
import org.graalvm.polyglot.SandboxPolicy;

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
        sandbox = SandboxPolicy.CONSTRAINED,
        services = Session.class)
public final class RuntimeLanguage extends TruffleLanguage<Session> {
    public static final String ID = "sleef-runtime";

    private final SharedCode code = new SharedCode();

    @Override
    protected Session createContext(Env env) {
        InstallationInstrument instrument = InstallationInstrument.of(env);
        Session session = new Session(env, code, new GuestArrays(instrument), instrument.initialThreads());
        env.registerService(session);
        return session;
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
