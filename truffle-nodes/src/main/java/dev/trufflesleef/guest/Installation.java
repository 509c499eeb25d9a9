package dev.trufflesleef.guest;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.instrumentation.TruffleInstrument.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.call.Builtin;
import dev.trufflesleef.call.SharedCode;
import dev.trufflesleef.language.SleefLanguage;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.graalvm.polyglot.Context;

/** The adapters of one context. It lives in the context, and holds no polyglot handle, which would keep that open. */
public final class Installation {
    private final Env env;
    private final Map<Guest, Adapter> adapters = new ConcurrentHashMap<>();
    private volatile SharedCode code;
    private volatile boolean isForEveryGuest;

    /** Its lock guards its loading. */
    private static final class Adapter {
        /** The guest's {@code sleef.install}, once loaded. */
        Object install;
    }

    Installation(Env env) {
        this.env = env;
    }

    public static void inEveryGuest(Context context) {
        inside(context, (instrument, installation) -> {
            installation.isForEveryGuest = true;
            instrument.startedGuests().forEach(guest -> installation.install(guest, true));
        });
    }

    public static void inOneGuest(Context context, Guest guest, boolean replacesMath) {
        guest.start(context);
        inside(context, (_, installation) -> installation.install(guest, replacesMath));
    }

    /** Runs as a guest's function would, so that the context is entered and errors reach the embedder as usual. */
    private static void inside(Context context, BiConsumer<InstallationInstrument, Installation> action) {
        InstallationInstrument instrument = InstallationInstrument.of(context.getEngine());
        boolean hasLanguage = startLanguage(context);
        Builtin entry = new Builtin(_ -> {
            Installation installation = instrument.installation();
            if (installation.code == null) {
                installation.code = hasLanguage ? SleefLanguage.get(null).sharedCode() : new SharedCode(false);
            }
            action.accept(instrument, installation);
            return true;
        });
        context.asValue(entry).executeVoid();
    }

    private static boolean startLanguage(Context context) {
        try {
            context.initialize(SleefLanguage.ID);
            return true;
        } catch (IllegalArgumentException notPermitted) {
            return false;
        }
    }

    void guestHasStarted(Guest guest) {
        if (isForEveryGuest) {
            install(guest, true);
        }
    }

    private void install(Guest guest, boolean replacesMath) {
        Adapter adapter = adapters.computeIfAbsent(guest, _ -> new Adapter());
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            // Parsing waits for a thread that is starting the guest, and that thread may need the lock.
            CallTarget libraryFile = env.parse(guest.script("sleef_library"));
            CallTarget mathFile = env.parse(guest.script("sleef_math"));
            synchronized (adapter) {
                if (adapter.install == null) {
                    Object builtins = new GuestLibrary(env, code, guest).builtins();
                    adapter.install = interop.execute(libraryFile.call(), builtins, mathFile.call());
                }
                if (replacesMath) {
                    interop.execute(adapter.install);
                }
            }
        } catch (IOException | InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
