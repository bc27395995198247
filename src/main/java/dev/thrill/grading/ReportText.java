package dev.thrill.grading;

import dev.thrill.sandbox.Printable;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.GrowthRow;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.LineWork;
import dev.thrill.scaling.Measurement;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A report as text for a terminal. */
public final class ReportText {
    private static final String ROW = "%19s %8s %12s %8s %12s %8s %10s";

    private static final String LINE_ROW = "%19s %8s   %-16s %s";
    private static final int MOST_LINES = 8;
    private static final int MOST_SHOWN_LINES = 12;

    private final StringBuilder text = new StringBuilder();

    private ReportText() {}

    /** The report may have come from a server, so no control character in it reaches the terminal. */
    public static String of(Report report) {
        ReportText page = new ReportText();
        page.line((report.verdict() == Verdict.ACCEPTED ? "" : report.verdict().id() + ": ") + report.message());
        if (report.target() != null) {
            page.line("Step " + report.target().step()
                    + (report.target().reached() ? " was reached." : " was not reached."));
        }
        report.notes().forEach(note -> page.line("\nNote: " + note));
        report.flags().forEach(flag -> page.line("\nFlagged for a tutor: " + flag));
        page.block("The compiler said", report.compilerOutput());
        if (report.failure() != null && !report.failure().secret()) {
            page.failure(report.failure());
        }
        if (report.scaling() != null) {
            page.lines(report.scaling());
            page.measured(Curve.main(report.measurements()));
            page.forecasts(report.forecasts());
            page.placement(report.scaling());
        }
        return Printable.of(page.text.toString(), Integer.MAX_VALUE);
    }

    private void failure(Failure failure) {
        block("Input, " + failure.name(), start(failure.input()));
        block("Expected", start(failure.expected()));
        block("Printed", start(failure.actual()));
        block("Standard error", failure.errorOutput());
    }

    /** A long input would push the cause off the screen. */
    private static @Nullable String start(@Nullable String body) {
        return body == null || body.lines().count() <= MOST_SHOWN_LINES
                ? body
                : body.lines().limit(MOST_SHOWN_LINES).collect(Collectors.joining("\n")) + "\n… (--json shows more)";
    }

    private void lines(Scaling scaling) {
        if (scaling.leadingLine() != null) {
            line("\n" + scaling.leadingLine());
        }
        if (!scaling.lines().isEmpty()) {
            line("\n" + String.format(Locale.ROOT, LINE_ROW, "line", "share", "grows like", "inside"));
        }
        boolean several =
                scaling.lines().stream().map(LineWork::file).distinct().count() > 1;
        scaling.lines().stream()
                .limit(MOST_LINES)
                .forEach(each -> line(String.format(
                        Locale.ROOT,
                        LINE_ROW,
                        several ? each.file() + ":" + each.line() : each.line(),
                        HumanUnits.share(each.share()),
                        each.growth(),
                        Objects.requireNonNullElse(each.call(), ""))));
    }

    private void measured(Curve curve) {
        line("\nMeasured, with start-up taken out. Each ratio is to the row above.");
        line(String.format(Locale.ROOT, ROW, "n", "ratio", "work", "ratio", "time", "ratio", "memory"));
        List<GrowthRow> growth = curve.growth();
        for (Measurement each : curve.measurements()) {
            Optional<GrowthRow> row =
                    growth.stream().filter(any -> any.toN() == each.n()).findAny();
            line(String.format(
                    Locale.ROOT,
                    ROW,
                    HumanUnits.count(each.n()),
                    ratio(row.map(GrowthRow::sizeRatio)),
                    shown(each.work(), HumanUnits::large),
                    ratio(row.map(GrowthRow::workRatio)),
                    shown(Curve.seconds(each), HumanUnits::time),
                    ratio(row.map(GrowthRow::timeRatio)),
                    shown(each.peakBytes(), HumanUnits::bytes)));
        }
    }

    private void forecasts(List<Forecast> forecasts) {
        line("\nForecast, not measured:");
        for (Forecast each : forecasts) {
            line(String.format(
                    Locale.ROOT,
                    "%19s  %s (%s to %s)",
                    HumanUnits.count(each.n()),
                    each.text(),
                    HumanUnits.time(each.low()),
                    HumanUnits.time(each.high())));
        }
    }

    private void placement(Scaling scaling) {
        line("\nEvidence:");
        scaling.evidence().forEach(each -> line((each.met() ? "  met      " : "  not met  ") + each.text()));
        if (scaling.threads() != null && scaling.threads().speedUp() != null) {
            line("  On " + scaling.threads().cores() + " cores it ran "
                    + HumanUnits.rounded(scaling.threads().speedUp(), 2) + " times as fast as on one.");
        }
        if (scaling.pace() != null) {
            line("  It takes about " + HumanUnits.rounded(scaling.pace().relativeTime(), 2)
                    + " times as long as its step's reference"
                    + (scaling.pace().timings() > 1 ? ", by " + scaling.pace().timings() + " timings." : "."));
        }
        if (scaling.nextStep() != null) {
            line("\n" + scaling.nextStep());
        }
        if (scaling.hint() != null) {
            line("Hint: " + scaling.hint());
        }
    }

    private void block(String heading, @Nullable String body) {
        if (body != null && !body.isEmpty()) {
            line("\n" + heading + ":\n" + body.indent(4).stripTrailing());
        }
    }

    private void line(String line) {
        text.append(line.stripTrailing()).append('\n');
    }

    private static String ratio(Optional<Double> ratio) {
        return ratio.map(value -> "×" + HumanUnits.rounded(value, 3)).orElse("");
    }

    private static String shown(@Nullable Number value, DoubleFunction<String> format) {
        return value == null ? "" : format.apply(value.doubleValue());
    }
}
