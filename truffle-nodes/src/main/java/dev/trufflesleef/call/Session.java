package dev.trufflesleef.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import dev.trufflesleef.operands.Recognizer;

/** What the calls of one context have in common, whichever language makes them. */
public final class Session {
    /** The most workers that a fork-join pool has. */
    public static final int MAX_THREADS = 0x7fff;

    public final SharedCode code;
    final TruffleLanguage.Env env;
    private final Recognizer.Guests guests;
    private final boolean mayCreateThreads;
    private volatile int threads;
    private volatile Recognizer recognizer;

    public Session(TruffleLanguage.Env env, SharedCode code, Recognizer.Guests guests, int threads) {
        this.env = env;
        this.code = code;
        this.guests = guests;
        this.mayCreateThreads = env.isCreateThreadAllowed();
        this.threads = threads;
    }

    /** Made for the first array. Threads may each make one. */
    @TruffleBoundary
    Recognizer recognizer() {
        if (recognizer == null) {
            recognizer = new Recognizer(env, guests, code.loops);
        }
        return recognizer;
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
