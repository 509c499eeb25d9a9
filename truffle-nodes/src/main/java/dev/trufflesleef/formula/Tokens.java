package dev.trufflesleef.formula;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/** The parsers' position among the tokens of a source. */
final class Tokens {
    private final Source source;
    private final List<Token> tokens;
    private int position;

    Tokens(Source source) {
        this.source = source;
        this.tokens = new Lexer(source).tokens();
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        if (token.kind() != Token.Kind.END) {
            position++;
        }
        return token;
    }

    /** Consumes the symbol if it comes next. */
    boolean accept(String symbol) {
        boolean isNext = peek().is(symbol);
        if (isNext) {
            next();
        }
        return isNext;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    Token expectName() {
        if (peek().kind() != Token.Kind.NAME) {
            throw expected("a name");
        }
        return next();
    }

    /** The source from {@code first} to the token consumed last. */
    SourceSection since(Token first) {
        return source.createSection(first.start(), tokens.get(position - 1).end() - first.start());
    }

    FormulaException expected(String what) {
        return error(peek(), "expected " + what + " but found " + peek().quoted());
    }

    FormulaException error(Token at, String problem) {
        return new FormulaException(source.createSection(at.start(), at.text().length()), problem);
    }
}
