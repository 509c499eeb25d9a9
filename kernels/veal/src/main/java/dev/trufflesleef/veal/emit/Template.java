package dev.trufflesleef.veal.emit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Source text with holes such as <code>{{name}}</code>. A filling of several lines takes its hole's indentation. */
public record Template(String text) {

    public Template with(String hole, Object filling) {
        String name = "{{" + hole + "}}";
        String content = filling.toString().stripTrailing();
        Matcher aloneOnLine =
                Pattern.compile("(?m)^( *)" + Pattern.quote(name) + "\n").matcher(text);
        return new Template(aloneOnLine
                .replaceAll(match ->
                        Matcher.quoteReplacement(content.indent(match.group(1).length())))
                .replace(name, content));
    }

    @Override
    public String toString() {
        return text;
    }
}
