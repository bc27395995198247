package dev.thrill.authoring;

import dev.thrill.grading.Scaling.Curve;
import dev.thrill.scaling.Measurement;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Draws the references' work against n on logarithmic axes, for a terminal. Each step is drawn with its number. */
final class CurveText {
    private static final int COLUMNS = 66;
    private static final int ROWS = 18;
    private static final String MARGIN = " ".repeat(6);

    private final char[][] grid = new char[ROWS][COLUMNS];
    private final Axis across;
    private final Axis up;

    private CurveText(List<Curve> curves) {
        across = Axis.over(curves, CurveText::size, COLUMNS);
        up = Axis.over(curves, CurveText::work, ROWS);
        Arrays.stream(grid).forEach(row -> Arrays.fill(row, ' '));
        curves.forEach(this::draw);
    }

    /** Empty when nothing was measured. */
    static String of(List<Curve> curves) {
        if (curves.stream().allMatch(curve -> curve.measurements().isEmpty())) {
            return "";
        }
        StringBuilder text = new StringBuilder(new CurveText(curves).text());
        curves.forEach(curve -> text.append(MARGIN + "  " + curve.step() + "  " + curve.name() + "\n"));
        return text.toString();
    }

    private void draw(Curve curve) {
        List<Measurement> points = curve.measurements();
        for (int index = 1; index < points.size(); index++) {
            Measurement from = points.get(index - 1);
            Measurement to = points.get(index);
            int first = across.cell(size(from));
            int last = across.cell(size(to));
            for (int column = first; column <= last; column++) {
                double part = (column - first) / Math.max(1.0, last - first);
                int row = up.cell(work(from) + part * (work(to) - work(from)));
                grid[row][column] = Character.forDigit(curve.step(), Character.MAX_RADIX);
            }
        }
    }

    private String text() {
        String[] rowLabels = up.labels();
        StringBuilder text = new StringBuilder("  work\n");
        for (int row = ROWS - 1; row >= 0; row--) {
            text.append(String.format(Locale.ROOT, "%6s |%s", rowLabels[row], new String(grid[row]))
                            .stripTrailing())
                    .append('\n');
        }
        StringBuilder sizes = new StringBuilder();
        String[] columnLabels = across.labels();
        for (int column = 0; column < COLUMNS; column++) {
            if (!columnLabels[column].isEmpty() && (sizes.isEmpty() || sizes.length() < column)) {
                sizes.append(" ".repeat(column - sizes.length())).append(columnLabels[column]);
            }
        }
        return text + MARGIN + " +" + "-".repeat(COLUMNS) + " n\n" + MARGIN + "  " + sizes + "\n";
    }

    private static double size(Measurement point) {
        return Math.log10((double) point.n());
    }

    private static double work(Measurement point) {
        return Math.log10((double) Math.max(1, Objects.requireNonNullElse(point.work(), 0L)));
    }

    /** Its ends are logarithms to base 10. */
    private record Axis(double low, double high, int cells) {
        static Axis over(List<Curve> curves, ToDoubleFunction<Measurement> value, int cells) {
            DoubleSummaryStatistics range = curves.stream()
                    .flatMap(curve -> curve.measurements().stream())
                    .mapToDouble(value)
                    .summaryStatistics();
            return new Axis(range.getMin(), Math.max(range.getMax(), range.getMin() + 1), cells);
        }

        int cell(double power) {
            return (int) Math.round((power - low) / (high - low) * (cells - 1));
        }

        String[] labels() {
            String[] labels = new String[cells];
            Arrays.fill(labels, "");
            for (int power = (int) Math.ceil(low); power <= high; power++) {
                labels[cell(power)] = "1e" + power;
            }
            return labels;
        }
    }
}
