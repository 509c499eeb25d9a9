package dev.trufflesleef.guest;

import com.oracle.truffle.api.source.Source;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.graalvm.polyglot.Context;

/** A language that has an {@link Adapter}. */
public enum Guest {
    JAVASCRIPT("js", ".js", "js-community"),
    PYTHON("python", ".py", "python-community"),
    RUBY("ruby", ".rb", "ruby");

    final String id;
    private final String extension;
    private final String artifact;

    // An engine keeps a source's code only while the source lives.
    private final Map<String, Source> scripts = new ConcurrentHashMap<>();

    Guest(String id, String extension, String artifact) {
        this.id = id;
        this.extension = extension;
        this.artifact = artifact;
    }

    /** An internal source stays out of stack traces, and in Python out of {@code __main__}. */
    Source script(String name) {
        if (!scripts.containsKey(name)) {
            // A guest's own code can get at the function that loads scripts.
            if (!name.startsWith("sleef_") || name.contains("/") || name.contains("\\")) {
                throw new IllegalArgumentException("sleef has no script " + name);
            }
            String file = name.concat(extension);
            String text = Resources.read(String.join("/", id, file));
            scripts.putIfAbsent(
                    name, Source.newBuilder(id, text, file).internal(true).build());
        }
        return scripts.get(name);
    }

    public static Guest named(String languageId) {
        Guest guest = find(Objects.requireNonNull(languageId, "languageId"));
        if (guest == null) {
            throw new IllegalArgumentException(
                    "sleef has no adapter for the language '" + languageId + "'; use js, python or ruby");
        }
        return guest;
    }

    /** Null for another language. */
    static Guest find(String languageId) {
        for (Guest guest : values()) {
            if (guest.id.equals(languageId)) {
                return guest;
            }
        }
        return null;
    }

    void start(Context context) {
        if (!context.getEngine().getLanguages().containsKey(id)) {
            throw new IllegalArgumentException("the language '" + id + "' is missing; add the Maven dependency"
                    + " org.graalvm.polyglot:" + artifact + " with type pom");
        }
        context.initialize(id);
    }
}
