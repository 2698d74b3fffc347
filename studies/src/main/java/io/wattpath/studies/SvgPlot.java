package io.wattpath.studies;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Draws a study's panels, two to a row. Lines differ in dash and marker as well as in colour. */
final class SvgPlot {
    private static final int PANEL_WIDTH = 460;
    private static final int PANEL_HEIGHT = 310;
    private static final int HEADER = 64;
    private static final int FOOTER = 26;
    private static final int LEFT = 66;
    private static final int RIGHT = 20;
    private static final int TOP = 10;
    private static final int BOTTOM = 52;

    /** The Okabe and Ito palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#333333");

    private static final List<String> DASHES = List.of("none", "7 4", "none", "2 3", "10 3 2 3");
    private static final List<String> MARKERS = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
            "m-3.5-3.5h7v7h-7z",
            "m0-5l4.5 8h-9z",
            "m0-5l5 5-5 5-5-5z",
            "m0 5l4.5-8h-9z");

    private final StringBuilder svg = new StringBuilder();

    /** Where the x axis counts hours from. Lines over time have too many points for markers. */
    private final @Nullable Instant midnight;

    private SvgPlot(@Nullable Instant midnight) {
        this.midnight = midnight;
    }

    /** One wide panel whose x values are hours since {@code midnight}. */
    static String overTime(String title, Panel panel, Instant midnight) {
        SvgPlot plot = new SvgPlot(midnight);
        plot.open(title, 2 * PANEL_WIDTH, HEADER + PANEL_HEIGHT, panel);
        plot.add("<g transform='translate(%d %d)'>", LEFT, HEADER + TOP);
        plot.panel(panel, 2 * PANEL_WIDTH - LEFT - 2 * RIGHT, PANEL_HEIGHT - TOP - BOTTOM);
        plot.add("</g></svg>");
        return plot.svg.toString();
    }

    static String draw(String title, Findings findings) {
        List<Panel> panels = findings.panels();
        int panelWidth = panels.size() == 1 ? 3 * PANEL_WIDTH / 2 : PANEL_WIDTH;
        int width = panelWidth * Math.min(2, panels.size());
        int height = HEADER + PANEL_HEIGHT * ((panels.size() + 1) / 2) + FOOTER;
        SvgPlot plot = new SvgPlot(null);
        plot.open(title, width, height, panels.get(0));
        for (int i = 0; i < panels.size(); i++) {
            plot.add(
                    "<g transform='translate(%d %d)'>", i % 2 * panelWidth + LEFT, HEADER + i / 2 * PANEL_HEIGHT + TOP);
            plot.panel(panels.get(i), panelWidth - LEFT - RIGHT, PANEL_HEIGHT - TOP - BOTTOM);
            plot.add("</g>");
        }
        if (panels.stream()
                .flatMap(panel -> panel.series().stream())
                .flatMap(series -> series.points().stream())
                .anyMatch(Panel.Point::caveat)) {
            plot.add("<text x='%d' y='%d' fill='#555'>%s</text>", LEFT, height - 12, escape(findings.caveat()));
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    static String escape(String text) {
        return text.replaceAll("\\p{Cntrl}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&quot;");
    }

    private void open(String title, int width, int height, Panel first) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12' role='img'>",
                width, height, width, height);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", escape(title));
        add("<text x='%d' y='24' font-size='16' font-weight='bold'>%s</text>", LEFT, escape(title));
        legend(first.series());
    }

    private String xLabel(double tick) {
        if (midnight == null) {
            return Axis.label(tick);
        }
        return DateTimeFormatter.ofPattern(tick % 24 == 0 ? "EEE d MMM" : "HH:mm", Locale.ENGLISH)
                .format(midnight.plusSeconds(Math.round(tick * 3600)).atOffset(ZoneOffset.UTC));
    }

    private void legend(List<Panel.Series> lines) {
        double x = LEFT;
        for (int line = 0; line < lines.size(); line++) {
            stroke(line, Findings.format("%.0f,48 %.0f,48", x, x + 30));
            marker(line, x + 15, 48, false);
            add(
                    "<text x='%.0f' y='52'>%s</text>",
                    x + 36, escape(lines.get(line).name()));
            x += 54 + 6.6 * lines.get(line).name().length();
        }
    }

    private void panel(Panel panel, int width, int height) {
        List<Panel.Point> all = panel.series().stream()
                .flatMap(series -> series.points().stream())
                .toList();
        double[] xs = all.stream().mapToDouble(Panel.Point::x).toArray();
        Axis x = midnight == null ? Axis.covering(xs, false) : Axis.ofHours(xs);
        Axis y = Axis.covering(all.stream().mapToDouble(Panel.Point::y).toArray(), panel.logarithmic());
        for (double tick : y.ticks()) {
            double at = height * (1 - y.share(tick));
            add("<path d='M0 %.1fh%d' stroke='%s'/>", at, width, tick == 0 ? "#777" : "#e2e2e2");
            add("<text x='-8' y='%.1f' text-anchor='end' fill='#444'>%s</text>", at + 4, Axis.label(tick));
        }
        for (double tick : x.ticks()) {
            double at = width * x.share(tick);
            add(
                    "<path d='M%.1f %dv5' stroke='#777'/><text x='%.1f' y='%d' text-anchor='middle' fill='#444'>%s</text>",
                    at, height, at, height + 19, xLabel(tick));
        }
        add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", width / 2, height + 38, escape(panel.xLabel()));
        add(
                "<text transform='translate(-50 %d) rotate(-90)' text-anchor='middle'>%s</text>",
                height / 2, escape(panel.yLabel()));
        for (int line = 0; line < panel.series().size(); line++) {
            List<Panel.Point> drawn = panel.series().get(line).points().stream()
                    .map(point -> new Panel.Point(
                            width * x.share(point.x()), height * (1 - y.share(point.y())), point.caveat()))
                    .filter(point -> Double.isFinite(point.y()))
                    .toList();
            stroke(
                    line,
                    drawn.stream()
                            .map(point -> Findings.format("%.1f,%.1f", point.x(), point.y()))
                            .collect(Collectors.joining(" ")));
            for (Panel.Point point : drawn) {
                marker(line, point.x(), point.y(), point.caveat());
            }
        }
    }

    private void stroke(int line, String points) {
        add(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-dasharray='%s'/>",
                points, COLOURS.get(line), DASHES.get(line));
    }

    private void marker(int line, double x, double y, boolean hollow) {
        if (midnight != null) {
            return;
        }
        add(
                "<path d='M%.1f %.1f%s' fill='%s' stroke='%s' stroke-width='1.5'/>",
                x, y, MARKERS.get(line), hollow ? "#fff" : COLOURS.get(line), COLOURS.get(line));
    }

    private void add(String pattern, Object... values) {
        svg.append(Findings.format(pattern, values)).append('\n');
    }
}
