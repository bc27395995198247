package dev.thrill.lecture.reproduce;

import dev.thrill.scaling.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line chart as SVG, so that the report needs no script and a figure can be lifted into slides. */
final class Chart {
    enum Style {
        MEASURED,
        DASHED,
        RINGS
    }

    /** A line with no name stays out of the legend. {@code step} chooses its colour. */
    record Line(String name, int step, Style style, List<Point> points) {
        /** A horizontal line across these values; nothing if the level is unknown. */
        static Line level(String name, int step, List<Long> across, @Nullable Double level) {
            return new Line(
                    name,
                    step,
                    Style.DASHED,
                    level == null
                            ? List.of()
                            : across.stream()
                                    .map(x -> new Point(x.doubleValue(), level))
                                    .toList());
        }
    }

    private static final List<String> COLOURS =
            List.of("#5b6478", "#3f5fb8", "#0b8ab5", "#0b755e", "#6f8c00", "#b87400", "#c93a06", "#bb1a68");
    private static final String INK = "#171923";
    private static final int WIDTH = 960;
    private static final int HEIGHT = 440;
    private static final int LEFT = 84;
    private static final int RIGHT = 700;
    private static final int TOP = 44;
    private static final int BOTTOM = 384;

    private final String title;
    private final Axis across;
    private final Axis up;
    private final List<Line> lines;
    private final StringBuilder svg = new StringBuilder();
    private List<Axis.Tick> acrossTicks = List.of();
    private List<Axis.Tick> upTicks = List.of();

    Chart(String title, Axis across, Axis up, List<Line> lines) {
        this.title = title;
        this.across = across;
        this.up = up;
        this.lines = lines.stream().filter(line -> !line.points().isEmpty()).toList();
    }

    /** Null when nothing was measured. */
    @Nullable
    String svg() {
        if (lines.stream().noneMatch(line -> line.style() == Style.MEASURED)) {
            return null;
        }
        List<Point> points =
                lines.stream().flatMap(line -> line.points().stream()).toList();
        acrossTicks = across.ticks().apply(points.stream().mapToDouble(Point::x).summaryStatistics());
        upTicks = up.ticks().apply(points.stream().mapToDouble(Point::y).summaryStatistics());
        svg.setLength(0);
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' role='img' font-family='system-ui, sans-serif' font-size='14' fill='#5a5f70'>",
                WIDTH, HEIGHT);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", escaped(title));
        add("<text x='%d' y='22' font-weight='700' fill='%s'>%s</text>", LEFT, INK, escaped(title));
        drawGrid();
        lines.stream()
                .sorted(Comparator.comparing(line -> line.style() == Style.MEASURED))
                .forEach(this::drawLine);
        drawLegend();
        return svg + "</svg>\n";
    }

    private void drawGrid() {
        for (Axis.Tick tick : acrossTicks) {
            add("<path d='M%.1f %dV%d' stroke='#e6e3db'/>", x(tick.value()), TOP, BOTTOM);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(tick.value()), BOTTOM + 22, tick.label());
        }
        for (Axis.Tick tick : upTicks) {
            add("<path d='M%d %.1fH%d' stroke='#e6e3db'/>", LEFT, y(tick.value()), RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 10, y(tick.value()) + 5, tick.label());
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle' font-style='italic'>%s</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 46, across.name());
        add(
                "<text transform='translate(28 %d) rotate(-90)' text-anchor='middle' font-style='italic'>%s</text>",
                (TOP + BOTTOM) / 2, up.name());
    }

    private void drawLine(Line line) {
        if (line.style() != Style.RINGS) {
            String corners = line.points().stream()
                    .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y())))
                    .collect(Collectors.joining(" "));
            add("<polyline points='%s' fill='none' %s/>", corners, stroke(line));
        }
        if (line.style() != Style.DASHED) {
            boolean ring = line.style() == Style.RINGS;
            line.points()
                    .forEach(point -> add(
                            "<circle cx='%.1f' cy='%.1f' r='%d' fill='%s' stroke='%s' stroke-width='2'/>",
                            x(point.x()), y(point.y()), ring ? 6 : 3, ring ? "none" : colour(line), colour(line)));
        }
        // With many lines, colour alone would not tell them apart.
        if (line.style() == Style.MEASURED
                && lines.stream()
                                .filter(other -> other.style() == Style.MEASURED)
                                .count()
                        > 1) {
            Point last = line.points().get(line.points().size() - 1);
            add("<circle cx='%.1f' cy='%.1f' r='9' fill='%s'/>", x(last.x()), y(last.y()), colour(line));
            add(
                    "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='12' font-weight='700' fill='#fff'>%d</text>",
                    x(last.x()), y(last.y()) + 4, line.step());
        }
    }

    private void drawLegend() {
        int y = TOP + 10;
        for (Line line : lines) {
            if (!line.name().isEmpty()) {
                add("<path d='M%d %dh22' %s/>", RIGHT + 20, y, stroke(line));
                add(
                        "<text x='%d' y='%d' font-size='13' fill='%s'>%s</text>",
                        RIGHT + 48, y + 4, INK, escaped(line.name()));
                y += 26;
            }
        }
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * across.fraction(value, acrossTicks);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * up.fraction(value, upTicks);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String stroke(Line line) {
        return "stroke='" + colour(line)
                + (line.style() == Style.DASHED
                        ? "' stroke-width='1.8' stroke-dasharray='6 4'"
                        : "' stroke-width='2.5'");
    }

    private static String colour(Line line) {
        return line.step() < 0 ? INK : COLOURS.get(line.step() % COLOURS.size());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
