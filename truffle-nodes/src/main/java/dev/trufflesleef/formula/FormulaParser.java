package dev.trufflesleef.formula;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import dev.trufflesleef.program.Origin;
import dev.trufflesleef.program.Program;
import dev.trufflesleef.program.ProgramBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses what lies around a formula's expressions.
 *
 * <pre>
 * formula    = (function | parameters "=>" body | body) [";"]
 * parameters = name | "(" [name {"," name}] ")"
 * body       = expression | "{" {"let" name "=" expression (";" | line break)} "return" expression [";"] "}"
 * </pre>
 */
final class FormulaParser {
    private final TruffleLanguage<?> language;
    private final Tokens tokens;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final Scope scope;
    private final ExpressionParser expressions;
    private final List<String> parameterNames = new ArrayList<>();

    FormulaParser(Source source, TruffleLanguage<?> language) {
        Limits.checkSize(source);
        this.language = language;
        this.tokens = new Tokens(source);
        this.scope = new Scope(tokens, builder);
        this.expressions = new ExpressionParser(tokens, builder, scope);
    }

    Formula parse() {
        Token first = tokens.peek();
        Formula formula;
        if (isFunctionName()) {
            formula = new Formula.FunctionName(scope.function());
        } else if (isLambda()) {
            parameters();
            tokens.expect("=>");
            formula = new Formula.Lambda(program(first));
        } else {
            formula = new Formula.Expression(program(first));
        }
        tokens.accept(";");
        if (tokens.peek().kind() != Token.Kind.END) {
            throw tokens.expected("an operator or the end of the formula");
        }
        return formula;
    }

    private boolean isFunctionName() {
        int length = scope.functionNameLength();
        Token after = tokens.peek(length);
        return length > 0 && (after.kind() == Token.Kind.END || after.is(";"));
    }

    /** Three tokens tell a list of parameters from an expression in parentheses. */
    private boolean isLambda() {
        if (!tokens.peek().is("(")) {
            return tokens.peek(1).is("=>");
        }
        return tokens.peek(1).is(")")
                || tokens.peek(2).is(",")
                || tokens.peek(3).is("=>");
    }

    private void parameters() {
        if (!tokens.accept("(")) {
            parameter();
        } else if (!tokens.accept(")")) {
            do {
                parameter();
            } while (tokens.accept(","));
            tokens.expect(")");
        }
    }

    private void parameter() {
        Token name = tokens.expectName();
        int index = parameterNames.size();
        scope.declare(name, () -> builder.parameter(index));
        parameterNames.add(name.text());
    }

    private Program program(Token first) {
        int result = tokens.accept("{") ? block() : expressions.parse();
        SourceSection section = tokens.since(first);
        String title = Limits.abbreviated(section.getCharacters().toString().replaceAll("\\s+", " "));
        return builder.build(new Origin(title, true, new Excerpt(language, section)), parameterNames, List.of(result));
    }

    private int block() {
        while (tokens.accept("let")) {
            Token name = tokens.expectName();
            tokens.expect("=");
            int value = expressions.parse();
            scope.declare(name, () -> value);
            if (!tokens.accept(";") && !tokens.peek().startsLine()) {
                throw tokens.expected("';'");
            }
        }
        if (!tokens.accept("return")) {
            throw tokens.expected("'let' or 'return'");
        }
        int result = expressions.parse();
        tokens.accept(";");
        tokens.expect("}");
        return result;
    }
}
