package dev.trufflesleef.guest;

import com.oracle.truffle.api.interop.InteropLibrary;
import dev.trufflesleef.guest.js.JavaScriptArrays;
import dev.trufflesleef.guest.python.PythonArrays;
import dev.trufflesleef.guest.ruby.RubyArrays;
import dev.trufflesleef.operands.Dialect;
import dev.trufflesleef.operands.DoubleStore;
import dev.trufflesleef.operands.Recognizer;
import java.util.List;

/** Leads from an array to what its guest's adapter knows about it, whichever language passes it. */
record GuestArrays(InstallationInstrument instrument) implements Recognizer.Guests {
    /** Apart, so that they are loaded for the first array. */
    private static final class Dialects {
        /** In the order of {@link Guest}. */
        static final List<Dialect> ALL = List.of(new JavaScriptArrays(), new PythonArrays(), new RubyArrays());
    }

    static Dialect dialectOf(Guest guest) {
        return Dialects.ALL.get(guest.ordinal());
    }

    @Override
    public List<Dialect> dialects() {
        return Dialects.ALL;
    }

    @Override
    public Object describe(String languageId, Object value, boolean isOutput, boolean hasOnlyPlainElements) {
        boolean hasElements = InteropLibrary.getUncached().hasArrayElements(value);
        return script(languageId).describe().call(value, isOutput, hasElements, hasOnlyPlainElements);
    }

    @Override
    public Object stage(String languageId, DoubleStore offered) {
        return script(languageId).stage().call(offered);
    }

    private Adapter.ArrayScript script(String languageId) {
        return instrument.installation().adapter(Guest.named(languageId)).arrays();
    }
}
