package dev.thrill.board.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.thrill.grading.Report;
import dev.thrill.problem.ProblemSets;
import dev.thrill.submission.report.RecordedReports;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardEntriesTest {
    private static final Map<Integer, Double> REFERENCES = Map.of(0, 1.0, 1, 25.0, 2, 5_000.0, 3, 20_000.0);

    @Test
    void twoGradingsOfOneFileShareARankAndAFigureWhateverTheirOwnForecasts() {
        assertThat(board(result(2, 0.97, 7_600), result(2, 1.13, 3_900)))
                .extracting(Board.Entry::rank, Board.Entry::rankTime, Board.Entry::speedUp)
                .containsExactly(tuple(1, 1.0, 5_000.0), tuple(1, 1.0, 5_000.0));
    }

    @Test
    void theHigherRankHasTheLargerSpeedUp() {
        assertThat(board(result(0, 0.8, 0.9), result(0, 1.1, 0.96)))
                .extracting(Board.Entry::rank, Board.Entry::speedUp)
                .containsExactly(tuple(1, 1.2), tuple(2, 0.84));
    }

    @Test
    void aProgramThatOutrunsASlowOneOnAHigherStepIsAtLeastAsFast() {
        assertThat(board(result(3, 10.0, 1), result(2, 0.5, 1), result(2, 1.0, 1), result(1, 1.0, 1)))
                .extracting(Board.Entry::speedUp, Board.Entry::speedUpIsAtLeast)
                .containsExactly(tuple(1_900.0, false), tuple(1_900.0, true), tuple(1_900.0, true), tuple(26.0, false));
    }

    @Test
    void aStepGivenByHandHasNoFigureAndHoldsNobodyDown() {
        assertThat(board(result(3, null, 25), result(2, 1.0, 1)))
                .extracting(Board.Entry::rankTime, Board.Entry::speedUp)
                .containsExactly(tuple(null, null), tuple(1.0, 5_000.0));
    }

    @Test
    void aStepWhoseReferenceIsUnknownTakesItsScaleFromItsBestProgram() {
        assertThat(board(result(4, 0.5, 80_000), result(4, 1.0, 99_000)))
                .extracting(Board.Entry::speedUp)
                .containsExactly(84_000.0, 42_000.0);
    }

    @Test
    void differentRanksOnOneStepNeverShowTheSameFigure() {
        for (double time = 0.05; time < 50; time *= 1.01) {
            List<Board.Entry> entries = board(result(2, time, 1), result(2, 1.201 * time, 1));

            assertThat(entries.get(1).rank()).isEqualTo(2);
            assertThat(entries.get(1).rankTime()).isGreaterThan(entries.get(0).rankTime());
            assertThat(entries.get(1).speedUp()).isLessThan(entries.get(0).speedUp());
        }
    }

    @Test
    void roundingNeverPutsTimingsASeventhApartMoreThanAFifthApart() {
        for (double time = 0.05; time < 50; time *= 1.001) {
            assertThat(RoundFigure.of(1.14 * time) / RoundFigure.of(time)).isLessThan(1.201);
        }
    }

    @Test
    void aStoredReportsReferencesGiveTheScale() {
        Report stored = RecordedReports.of("primes", 1);

        Map<Integer, Double> speedUps = ReferenceSpeedUps.of(ProblemSets.named("primes"), stored);

        assertThat(speedUps).hasSize(8).containsEntry(0, 1.0);
        // This report is of step 1's own reference, and was forecast at 28 times step 0 when it was graded.
        assertThat(BoardOfReports.of(stored, List.of(stored)).get(0).speedUp()).isBetween(28 / 1.5, 28 * 1.5);
        assertThat(ReferenceSpeedUps.of(ProblemSets.named("repeats"), stored)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.96, 1", "0.0412, 0.042", "1.31, 1.4", "3900, 4200", "9700, 10000", "8.5365e11, 8.4e11"})
    void aFigureIsRoundedToWhatATimingCanTell(double ratio, double shown) {
        assertThat(RoundFigure.of(ratio)).isEqualTo(shown);
    }

    private static List<Board.Entry> board(Result... results) {
        return BoardEntries.of(Stream.of(results).sorted(Result.BEST_FIRST).toList(), REFERENCES);
    }

    private static Result result(int step, @Nullable Double relativeTime, double ownSpeedUp) {
        return new Result(1L, "Ada", "primes", 1L, step, "java", relativeTime, 0.05, ownSpeedUp);
    }
}
