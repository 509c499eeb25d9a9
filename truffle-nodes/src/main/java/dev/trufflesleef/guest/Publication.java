package dev.trufflesleef.guest;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.source.Source;
import dev.trufflesleef.call.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Gets the value of a JavaScript expression without executing a statement. GraalJS counts none for the head of a class,
 * so the script is {@code class Unfinished extends (publish(VALUE)) {}}, and {@code publish} leaves it at once.
 */
final class Publication implements Function<Object[], Object> {
    private static final Map<Source, Source> IN_ES5 = new ConcurrentHashMap<>();

    private Publication() {}

    @SuppressWarnings("serial")
    private static final class Published extends ControlFlowException {
        final transient Object value;

        Published(Object value) {
            this.value = value;
        }
    }

    /** Runs a script, which sees each of the values under its name. */
    static Object of(Adapter adapter, String script, List<String> names, List<Object> values) {
        List<String> parameters = new ArrayList<>(names);
        parameters.add("publish");
        List<Object> arguments = new ArrayList<>(values);
        arguments.add(new Builtin(new Publication()));
        try {
            parse(adapter, adapter.guest.script(script), parameters.toArray(new String[0]))
                    .call(arguments.toArray());
        } catch (Published published) {
            return published.value;
        }
        throw CompilerDirectives.shouldNotReachHere(script);
    }

    @Override
    public Object apply(Object[] arguments) {
        throw new Published(arguments[0]);
    }

    private static CallTarget parse(Adapter adapter, Source script, String[] parameters) {
        try {
            return adapter.parse(script, parameters);
        } catch (AbstractTruffleException noClasses) {
            return adapter.parse(IN_ES5.computeIfAbsent(script, Publication::inEs5), parameters);
        }
    }

    /** ECMAScript 5 has neither classes nor methods. There the head of a switch is no statement. */
    private static Source inEs5(Source script) {
        String text = script.getCharacters()
                .toString()
                .replace("class Unfinished extends", "switch")
                .replaceAll("(?m)^(  \\w+)\\(", "$1: function (");
        return Source.newBuilder(script).content(text).build();
    }
}
