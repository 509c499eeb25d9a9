package dev.trufflesleef.formula;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parsers' position among the tokens of a source. */
final class Tokens {
    private static final Pattern COMMENT = Pattern.compile("\\h*(//[^\\r\\n]*)");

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

    /** The {@code //} comment that directly follows the token consumed last, or null. */
    SourceSection commentAfterLast() {
        Matcher comment = COMMENT.matcher(source.getCharacters())
                .region(tokens.get(position - 1).end(), source.getLength());
        return comment.lookingAt()
                ? source.createSection(comment.start(1), comment.group(1).length())
                : null;
    }

    FormulaException expected(String what) {
        return error(peek(), "expected " + what + " but found " + peek().quoted());
    }

    FormulaException error(Token at, String problem) {
        return new FormulaException(source.createSection(at.start(), at.text().length()), problem);
    }
}
