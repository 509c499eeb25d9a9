package dev.trufflesleef.guest;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.instrumentation.TruffleInstrument.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.Tier;
import dev.trufflesleef.call.Builtin;
import dev.trufflesleef.call.Session;
import dev.trufflesleef.call.SharedCode.Hook;
import dev.trufflesleef.program.Tiers;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.graalvm.polyglot.Context;

/** The adapters of one context. It lives in the context, and holds no polyglot handle, which would keep that open. */
public final class Installation {
    private final Env env;
    private final Map<Guest, Adapter> adapters = new ConcurrentHashMap<>();
    private final Map<Guest, ArrayScript> arrayScripts = new ConcurrentHashMap<>();

    /** What each guest gets when it starts, or null. */
    private volatile Tier tierForEveryGuest;

    /** Its lock guards its loading. */
    private static final class Adapter {
        /** The guest's {@code sleef.install}, once loaded. */
        Object install;
    }

    /** The two functions of a guest's {@code sleef_arrays}. */
    record ArrayScript(Hook describe, Hook wrap) {}

    Installation(Env env) {
        this.env = env;
    }

    public static void inEveryGuest(Context context, Tier tier) {
        inside(context, (instrument, installation) -> {
            installation.tierForEveryGuest = tier;
            instrument.startedGuests().forEach(guest -> installation.install(guest, tier));
        });
    }

    /** With a null tier, the guest keeps its math functions. */
    public static void inOneGuest(Context context, Guest guest, Tier tier) {
        guest.start(context);
        inside(context, (_, installation) -> installation.install(guest, tier));
    }

    /** Runs as a guest's function would, so that the context is entered and errors reach the embedder as usual. */
    private static void inside(Context context, BiConsumer<InstallationInstrument, Installation> action) {
        InstallationInstrument instrument = InstallationInstrument.of(context.getEngine());
        Builtin entry = new Builtin(_ -> {
            action.accept(instrument, instrument.installation());
            return true;
        });
        context.asValue(entry).executeVoid();
    }

    private Session session() {
        return env.lookup(env.getLanguages().get(RuntimeLanguage.ID), Session.class);
    }

    /** The value of one of a guest's scripts. */
    Object evaluate(Guest guest, String script) {
        try {
            return env.parse(guest.script(script)).call();
        } catch (IOException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** Loaded on first use, even where the library is not installed in that guest: any language may pass its arrays. */
    ArrayScript arrays(Guest guest) {
        if (!arrayScripts.containsKey(guest)) {
            Object functions = evaluate(guest, "sleef_arrays");
            arrayScripts.putIfAbsent(guest, new ArrayScript(hook(guest, functions, 0), hook(guest, functions, 1)));
        }
        return arrayScripts.get(guest);
    }

    private Hook hook(Guest guest, Object functions, int index) {
        try {
            Object function = InteropLibrary.getUncached().readArrayElement(functions, index);
            return session().code.hook(guest.id + " arrays " + index, function);
        } catch (InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    void guestHasStarted(Guest guest) {
        Tier tier = tierForEveryGuest;
        if (tier != null) {
            install(guest, tier);
        }
    }

    private void install(Guest guest, Tier tier) {
        Adapter adapter = adapters.computeIfAbsent(guest, _ -> new Adapter());
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            // Parsing waits for a thread that is starting the guest, and that thread may need the lock.
            CallTarget libraryFile = env.parse(guest.script("sleef_library"));
            CallTarget mathFile = env.parse(guest.script("sleef_math"));
            if (guest == Guest.JAVASCRIPT) {
                arrays(guest); // It takes the globals that it needs before a script can rebind them.
            }
            synchronized (adapter) {
                if (adapter.install == null) {
                    Object builtins = new GuestLibrary(this, session(), guest).builtins();
                    adapter.install = interop.execute(libraryFile.call(), builtins, mathFile.call());
                }
                if (tier != null) {
                    interop.execute(adapter.install, Tiers.name(tier));
                }
            }
        } catch (IOException | InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
