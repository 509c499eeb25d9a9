package dev.trufflesleef.formula;

import dev.trufflesleef.Tier;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.ProgramBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** The names of a formula. Its variables may hide constants, but a call always means a catalog function. */
final class Scope {
    private static final Map<String, Double> CONSTANTS =
            Map.of("PI", Math.PI, "E", Math.E, "Infinity", Double.POSITIVE_INFINITY, "NaN", Double.NaN);

    private final Tokens tokens;
    private final ProgramBuilder builder;

    /** A parameter becomes a step at its first use, so that it holds no buffer before that. */
    private final Map<String, IntSupplier> variables = new LinkedHashMap<>();

    Scope(Tokens tokens, ProgramBuilder builder) {
        this.tokens = tokens;
        this.builder = builder;
    }

    void declare(Token name, IntSupplier step) {
        if (variables.putIfAbsent(name.text(), step) != null) {
            throw tokens.error(name, name.quoted() + " is already defined");
        }
    }

    /** The step that a variable or constant stands for. */
    int value(Token name) {
        if (variables.containsKey(name.text())) {
            return variables.get(name.text()).getAsInt();
        }
        if (CONSTANTS.containsKey(name.text())) {
            return builder.literal(CONSTANTS.get(name.text()));
        }
        if (Callee.find(name.text(), Tier.DEFAULT).isPresent()) {
            throw tokens.error(name, name.quoted() + " is a function; give it arguments in parentheses");
        }
        Stream<String> known = Stream.of(variables.keySet(), new TreeSet<>(CONSTANTS.keySet()), Callee.names())
                .flatMap(names -> names.stream());
        throw tokens.error(name, "unknown name " + name.quoted() + Spelling.suggestion(name.text(), known));
    }

    /** Whether a name such as {@code sin} or {@code fast.sin} comes next, and if so how many tokens it has. */
    int functionNameLength() {
        if (tokens.peek().kind() != Token.Kind.NAME) {
            return 0;
        }
        if (tokens.peek(1).is(".")) {
            return 3;
        }
        return Callee.find(tokens.peek().text(), Tier.DEFAULT).isPresent() ? 1 : 0;
    }

    /** Consumes a function's name. */
    Callee function() {
        Token first = tokens.expectName();
        if (!tokens.accept(".")) {
            return function(first, Tier.DEFAULT);
        }
        if (!first.text().equals("fast")) {
            throw tokens.error(first, "unknown prefix " + first.quoted() + "; write a function as sin or fast.sin");
        }
        return function(tokens.expectName(), Tier.FAST);
    }

    private Callee function(Token name, Tier tier) {
        return Callee.find(name.text(), tier).orElseThrow(() -> {
            if (variables.containsKey(name.text()) || CONSTANTS.containsKey(name.text())) {
                return tokens.error(name, name.quoted() + " is a number, not a function; a product needs *");
            }
            String suggestion = Spelling.suggestion(name.text(), Callee.names().stream());
            return tokens.error(name, "unknown function " + name.quoted() + suggestion);
        });
    }
}
