package dev.trufflesleef.formula;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;

/** A source that is not a formula. The message gives the line and column, and shows the place with a caret. */
@ExportLibrary(InteropLibrary.class)
public final class FormulaException extends AbstractTruffleException {
    private static final long serialVersionUID = 1L;

    /** How much of a long line is shown on either side of the caret. */
    private static final int CONTEXT = 60;

    private static final String ELLIPSIS = "...";

    private final transient SourceSection place;

    FormulaException(SourceSection place, String problem) {
        super(describe(place, problem));
        this.place = place;
    }

    static String position(SourceSection place) {
        return "line " + place.getStartLine() + ", column " + place.getStartColumn() + ": ";
    }

    private static String describe(SourceSection place, String problem) {
        CharSequence text = place.getSource().getCharacters();
        int at = place.getCharIndex();
        int from = at;
        while (from > 0 && !Lexer.isLineBreak(text.charAt(from - 1))) {
            from--;
        }
        int to = at;
        while (to < text.length() && !Lexer.isLineBreak(text.charAt(to))) {
            to++;
        }
        String before = (at - from > CONTEXT ? ELLIPSIS : "") + text.subSequence(Math.max(from, at - CONTEXT), at);
        String after = text.subSequence(at, Math.min(to, at + CONTEXT)) + (to - at > CONTEXT ? ELLIPSIS : "");
        return position(place) + problem + "\n"
                + (before + after).replaceAll("\\p{Cntrl}", " ") + "\n"
                + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.PARSE_ERROR;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return place;
    }
}
