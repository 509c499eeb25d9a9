package dev.trufflesleef.call;

import com.oracle.truffle.api.TruffleLanguage;
import dev.trufflesleef.operands.Dialect;
import dev.trufflesleef.operands.Recognizer;
import java.util.List;

/** What the calls of one context have in common, whichever language makes them. */
public final class Session {
    /** The most workers that a fork-join pool has. */
    public static final int MAX_THREADS = 0x7fff;

    public final SharedCode code;
    final TruffleLanguage.Env env;
    final Recognizer recognizer;
    private final boolean mayCreateThreads;
    private volatile int threads;

    public Session(
            TruffleLanguage.Env env, SharedCode code, List<Dialect> dialects, Recognizer.Scripts scripts, int threads) {
        this.env = env;
        this.code = code;
        this.recognizer = new Recognizer(env, dialects, scripts, code.loops);
        this.mayCreateThreads = env.isCreateThreadAllowed();
        this.threads = threads;
    }

    /** The most threads that a long call may use. */
    public int threads() {
        return threads;
    }

    public void setThreads(int count) {
        threads = count;
    }

    int permittedThreads() {
        return mayCreateThreads ? threads : 1;
    }
}
