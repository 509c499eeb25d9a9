package dev.trufflesleef.bench.report;

import java.util.List;
import java.util.Locale;

/** A chart's text as it grows. It starts with a white ground and a title. */
final class Svg {
    static final List<String> COLORS = List.of("#c40", "#06b", "#085", "#d80", "#5ad", "#a5a", "#333");

    private final StringBuilder text = new StringBuilder();

    Svg(String title, int width, int height) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family='sans-serif' font-size='12'>",
                width, height);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='white'/>", escape(title));
        add("<text x='16' y='24' font-size='15' font-weight='bold'>%s</text>", escape(title));
    }

    void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Override
    public String toString() {
        return text + "</svg>\n";
    }
}
