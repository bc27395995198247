package dev.thrill.lecture.reproduce;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes a reproduction as one page that needs nothing beside it, with its data and charts as files too. */
public final class ReportFiles {
    private ReportFiles() {}

    /** Returns the page. */
    public static Path write(Reproduction reproduction, Path folder) throws IOException {
        for (Reproduction.Chapter chapter : reproduction.chapters()) {
            for (ExperimentResult finding : chapter.findings()) {
                Files.write(
                        folder.resolve(finding.name() + ".csv"), finding.data().bytes());
                Path chart = folder.resolve(finding.name() + ".svg");
                if (finding.chart() != null) {
                    Files.writeString(chart, finding.chart());
                } else {
                    // An earlier run's chart would pass for this one's.
                    Files.deleteIfExists(chart);
                }
            }
        }
        return Files.writeString(folder.resolve("report.html"), html(reproduction));
    }

    private static String html(Reproduction reproduction) throws IOException {
        Engine engine = Engine.builder()
                .addDefaults()
                .addValueResolver(ValueResolvers.rawResolver())
                .addValueResolver(new ReflectionValueResolver())
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .build();
        try (InputStream template =
                Objects.requireNonNull(ReportFiles.class.getResourceAsStream("/reproduce/report.html"))) {
            return engine.parse(
                            new String(template.readAllBytes(), StandardCharsets.UTF_8),
                            Variant.forContentType(Variant.TEXT_HTML))
                    .data("report", reproduction)
                    .render();
        }
    }
}
