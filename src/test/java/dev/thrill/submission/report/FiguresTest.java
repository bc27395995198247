package dev.thrill.submission.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.LabelledProgram;
import dev.thrill.grading.Report;
import dev.thrill.problem.ProblemSets;
import dev.thrill.scaling.Measurement;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void aForecastSetsOutFromTheLastMeasuredPointAndCarriesItsBand() {
        Figure time = figures(SampleReports.accepted("primes", 0)).get(0);

        List<Line.Point> measured = time.lines().get(0).points();
        assertThat(time.lines().get(1).points())
                .containsExactly(measured.get(measured.size() - 1), new Line.Point(1_000_030, 100, 80.0, 125.0));
        assertThat(time.rows()).extracting(Figure.Row::forecast).containsExactly(false, true);
    }

    @Test
    void aRealReportIsDrawnOverTheReferences() {
        List<Figure> figures = figures(RecordedReports.of("primes", 1));

        assertThat(figures).extracting(Figure::title).startsWith("Time", "Work", "Memory");
        assertThat(figures.get(0).kinds()).contains(Line.Kind.MEASURED, Line.Kind.FORECAST, Line.Kind.REFERENCE);
    }

    @Test
    void aProbeIsDrawnAgainstTheSizeThatVariesInIt() throws IOException {
        assertThat(figures(LabelledProgram.named("hard-programs/repeats/14/repeats.py")
                        .replay()
                        .orElseThrow()))
                .filteredOn(figure -> figure.size().equals("m"))
                .extracting(Figure::explanation)
                .containsExactly("Work as m grows, where most text repeats, with m rising as n does.");
    }

    @Test
    void aProbeThatTheProblemNoLongerHasIsStillDrawn() {
        assertThat(figures(RecordedReports.of("repeats", 4)))
                .filteredOn(figure -> figure.size().equals("m"))
                .extracting(Figure::explanation)
                .containsExactly("Work as m grows, in the probe “all-repeats”.", "Memory as m grows, on random text.");
    }

    @Test
    void whatALogarithmicAxisCannotShowIsLeftOut() {
        Figure figure = Figures.soFar(List.of(timed(0, 1), timed(10, 0), timed(100, 2)));

        assertThat(figure.rows()).extracting(row -> row.point().size()).containsExactly(100L);
    }

    @Test
    void aTimeWithinTheNoiseOfStartUpIsNotDrawn() {
        List<Measurement> plunging = List.of(timed(10, 0.087), timed(40, 0.0001), timed(160, 0.05), timed(640, 0.26));

        assertThat(Figures.inCrowd(4, plunging).points())
                .extracting(Line.Point::size)
                .containsExactly(160L, 640L);
    }

    @Test
    void aLongRunIsDrawnEvenIfALargerOneWasQuicker() {
        assertThat(Figures.inCrowd(4, List.of(timed(10, 0.9), timed(40, 0.5))).points())
                .extracting(Line.Point::size)
                .containsExactly(10L, 40L);
    }

    @Test
    void theReferencesBehindAClassOnlyRise() {
        List<Line> references =
                Figures.crowd(List.of(), RecordedReports.of("repeats", 4)).lines();

        assertThat(references)
                .hasSize(5)
                .allSatisfy(line -> assertThat(line.points())
                        .extracting(Line.Point::value)
                        .isSorted()
                        .allMatch(seconds -> seconds >= 0.03));
    }

    @Test
    void aReportWithNoMeasurementsHasNoCharts() {
        assertThat(figures(SampleReports.wrongAnswer("primes", "2"))).isEmpty();
    }

    @Test
    void theGainIsTakenAtTheLargestSizeThatBothForecast() {
        Gain gain = Gain.between(RecordedReports.of("primes", 1), RecordedReports.of("primes", 6))
                .orElseThrow();

        assertThat(gain.before().n()).isEqualTo(gain.after().n()).isEqualTo(1_000_000_000_000L);
        assertThat(gain.speedUp()).isGreaterThan(1e6);
    }

    @Test
    void theCsvHasARowForEveryMeasurementAndForecast() {
        assertThat(ReportCsv.of(SampleReports.accepted("primes", 0)).lines())
                .hasSize(5)
                .last()
                .asString()
                .startsWith("submission,forecast,main,1000030,,,100");
    }

    @Test
    void powersInAComplexityAreRaised() {
        assertThat(FormulaPart.of("n^1.5 m^(2/3) / log n"))
                .containsExactly(
                        new FormulaPart("n", "1.5"), new FormulaPart(" m", "2/3"), new FormulaPart(" / log n", ""));
    }

    private static List<Figure> figures(Report report) {
        return Figures.of(report, ProblemSets.shipped().get(report.problem()));
    }

    private static Measurement timed(long n, double seconds) {
        return new Measurement(Measurement.MAIN_SERIES, n, Map.of(), seconds, seconds, null, null);
    }
}
