package dev.trufflesleef.guest;

import com.oracle.truffle.api.source.Source;
import dev.trufflesleef.guest.js.JavaScriptArrays;
import dev.trufflesleef.guest.python.PythonArrays;
import dev.trufflesleef.guest.ruby.RubyArrays;
import dev.trufflesleef.operands.Dialect;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graalvm.polyglot.Context;

/**
 * A language that has an adapter. An adapter is a few scripts, and each evaluates to a function: {@code sleef_library}
 * makes the {@code sleef} object from the builtins of {@link GuestLibrary} and returns its
 * {@code install}. It calls {@code sleef_math} with the functions to make the replacements. {@code sleef_arrays} and
 * {@code sleef_vectorize} are loaded on first use.
 */
public enum Guest {
    JAVASCRIPT("js", "js", "js-community", new JavaScriptArrays()),
    PYTHON("python", "py", "python-community", new PythonArrays()),
    RUBY("ruby", "rb", "ruby", new RubyArrays());

    final String id;
    final Dialect dialect;
    private final String extension;
    private final String artifact;

    // An engine keeps a source's code only while the source lives.
    private final Map<String, Source> scripts = new ConcurrentHashMap<>();

    Guest(String id, String extension, String artifact, Dialect dialect) {
        this.id = id;
        this.extension = extension;
        this.artifact = artifact;
        this.dialect = dialect;
    }

    /** An internal source stays out of stack traces, and in Python out of {@code __main__}. */
    Source script(String name) {
        return scripts.computeIfAbsent(
                name + "." + extension,
                file -> Source.newBuilder(id, Resources.read(id + "/" + file), file)
                        .internal(true)
                        .build());
    }

    public static Guest named(String languageId) {
        return find(Objects.requireNonNull(languageId, "languageId"))
                .orElseThrow(() -> new IllegalArgumentException(
                        "sleef has no adapter for the language '" + languageId + "'; use js, python or ruby"));
    }

    static Optional<Guest> find(String languageId) {
        return Arrays.stream(values())
                .filter(guest -> guest.id.equals(languageId))
                .findFirst();
    }

    void start(Context context) {
        if (!context.getEngine().getLanguages().containsKey(id)) {
            throw new IllegalArgumentException("the language '" + id + "' is missing; add the Maven dependency"
                    + " org.graalvm.polyglot:" + artifact + " with type pom");
        }
        context.initialize(id);
    }
}
