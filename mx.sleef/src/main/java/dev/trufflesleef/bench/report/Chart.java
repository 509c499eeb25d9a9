package dev.trufflesleef.bench.report;

import dev.trufflesleef.bench.measure.Measurement;
import dev.trufflesleef.bench.plan.Names;
import dev.trufflesleef.bench.plan.Peer;
import dev.trufflesleef.bench.plan.Row;
import dev.trufflesleef.bench.plan.Suite;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A suite as an SVG dot plot: a line per row and a mark per peer, on a logarithmic axis. */
final class Chart {
    private static final int WIDTH = 900;
    private static final int LEFT = 250;
    private static final int RIGHT = 880;
    private static final int TOP = 90;
    private static final int LINE = 20;
    private static final int LONGEST_LABEL = 40;
    private static final int LEGEND_COLUMNS = 5;

    // Marks differ in shape as well as in hue, for readers who cannot tell the hues apart.
    private static final List<String> COLORS = List.of("#c40", "#06b", "#085", "#d80", "#5ad", "#a5a", "#333");
    private static final List<String> SHAPES = List.of(
            "m-5,0a5,5 0 1,0 10,0a5,5 0 1,0 -10,0", "m-4,-4h8v8h-8z", "m0,-6l5,10h-10z", "m0,-6l5,6l-5,6l-5,-6z");

    private final StringBuilder svg = new StringBuilder();
    private final Results results;
    private final List<Row> rows;
    private final List<Peer> peers;
    private final ToDoubleFunction<Measurement> figure;
    private final double lowestPower;
    private final double highestPower;

    private Chart(Results results, Suite suite) {
        this.results = results;
        rows = results.rows(suite);
        peers = results.peers(suite);
        figure = suite == Suite.COLD_START ? each -> each.coldStart().slowestMillis() : Measurement::nanos;
        DoubleSummaryStatistics all = results.of(suite).stream()
                .filter(each -> each.nanos() != null)
                .mapToDouble(figure)
                .summaryStatistics();
        lowestPower = all.getCount() == 0 ? 0 : Math.log10(all.getMin() / 1.2);
        highestPower = all.getCount() == 0 ? 1 : Math.log10(all.getMax() * 1.2);
    }

    static String of(Results results, Suite suite) {
        String unit = suite == Suite.COLD_START ? "slowest call in ms" : "ns per element";
        return new Chart(results, suite).draw(suite.title() + ": " + unit + ", left is faster");
    }

    private String draw(String title) {
        int bottom = TOP + rows.size() * LINE;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family='sans-serif' font-size='12'>",
                WIDTH, bottom + 30);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='white'/>", escape(title));
        add("<text x='16' y='24' font-size='15' font-weight='bold'>%s</text>", escape(title));
        for (int i = 0; i < peers.size(); i++) {
            int x = 22 + i % LEGEND_COLUMNS * 150;
            int y = 46 + i / LEGEND_COLUMNS * 16;
            mark(i, x, y);
            add("<text x='%d' y='%d'>%s</text>", x + 12, y + 4, Names.of(peers.get(i)));
        }
        for (int i = 0; i < rows.size(); i += 2) {
            add("<rect x='10' y='%d' width='%d' height='%d' fill='#f3f3f3'/>", TOP + i * LINE, WIDTH - 20, LINE);
        }
        drawAxis(bottom);
        for (int i = 0; i < rows.size(); i++) {
            drawRow(rows.get(i), TOP + i * LINE + LINE / 2);
        }
        add("</svg>");
        return svg.toString();
    }

    private void drawAxis(int bottom) {
        for (double power = Math.floor(lowestPower); power <= highestPower; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                double tick = digit * Math.pow(10, power);
                if (position(tick) >= LEFT && position(tick) <= RIGHT) {
                    String label =
                            Table.number(tick).replaceAll("(\\.\\d*?)0+$", "$1").replaceAll("\\.$", "");
                    add("<path d='M%.1f,%dV%d' stroke='#ccc'/>", position(tick), TOP, bottom);
                    add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", position(tick), bottom + 16, label);
                }
            }
        }
    }

    private void drawRow(Row row, int y) {
        String label = RowLabels.of(row);
        String shown = label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 3) + "..." : label;
        add("<text x='16' y='%d'>%s</text>", y + 4, escape(shown));
        for (Peer peer : peers.reversed()) {
            results.findTimed(row, peer)
                    .ifPresent(each -> mark(peers.indexOf(peer), position(figure.applyAsDouble(each)), y));
        }
    }

    private double position(double value) {
        return LEFT + (RIGHT - LEFT) * (Math.log10(value) - lowestPower) / (highestPower - lowestPower);
    }

    private void mark(int peer, double x, int y) {
        add(
                "<path d='M%.1f,%d%s' fill='%s' fill-opacity='0.85'/>",
                x, y, SHAPES.get(peer % SHAPES.size()), COLORS.get(peer % COLORS.size()));
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
