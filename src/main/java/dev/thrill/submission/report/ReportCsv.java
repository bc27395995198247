package dev.thrill.submission.report;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Measurement;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Everything that a report's charts draw, one point to a row. */
public final class ReportCsv {
    private static final String SUBMISSION = "submission";

    private ReportCsv() {}

    public static String of(Report report) {
        Csv csv = new Csv(
                "program",
                "kind",
                "series",
                "n",
                "parameters",
                "cpuSeconds",
                "wallSeconds",
                "peakBytes",
                "work",
                "wallSecondsLow",
                "wallSecondsHigh",
                "peakBytesLow",
                "peakBytesHigh");
        addMeasured(csv, SUBMISSION, report.measurements());
        for (Forecast forecast : report.forecasts()) {
            csv.row(
                    SUBMISSION,
                    "forecast",
                    Measurement.MAIN_SERIES,
                    forecast.n(),
                    null,
                    null,
                    forecast.seconds(),
                    forecast.bytes(),
                    null,
                    forecast.low(),
                    forecast.high(),
                    forecast.bytesLow(),
                    forecast.bytesHigh());
        }
        Scaling scaling = report.scaling();
        if (scaling != null) {
            scaling.references().forEach(curve -> addMeasured(csv, "step " + curve.step(), curve.measurements()));
        }
        return csv.text();
    }

    private static void addMeasured(Csv csv, String program, List<Measurement> measurements) {
        for (Measurement run : measurements) {
            String parameters = new TreeMap<>(run.parameters())
                    .entrySet().stream()
                            .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
                            .collect(Collectors.joining(" "));
            csv.row(
                    program,
                    "measured",
                    run.series(),
                    run.n(),
                    parameters.isEmpty() ? null : parameters,
                    run.cpuSeconds(),
                    run.wallSeconds(),
                    run.peakBytes(),
                    run.work(),
                    null,
                    null,
                    null,
                    null);
        }
    }
}
