package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.LabelledProgram;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Decision;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewTest {
    private static final Predicate<Request> LARGE_CHECK = request -> request.n() > 2e9;

    @Test
    void theStepIsToldBeforeAnythingIsTimed() {
        Formula program = new Formula(Formula.DIVISION);

        assertThat(program.report().step()).isEqualTo(2);

        assertThat(shownBefore(program, request -> request.kind().counts())).isEmpty();
        assertThat(shownBefore(program, request -> request.kind() == Request.Kind.PLAIN))
                .contains(new ProvisionalStep(
                        2,
                        2,
                        true,
                        "Provisionally step 2 (Stop at the square root), awaiting its large check."
                                + " A wrong answer or a slow run can still change this."));
        assertThat(shownBefore(program, request -> request.kind() == Request.Kind.CALIBRATION))
                .contains(ProvisionalStep.of(Formula.PRIMES.step(2), 2, false));
    }

    @Test
    void aStepThatOnlyItsLargeCheckCanShowIsOpenAndNotPromised() {
        Formula segmented = new Formula(Formula.SIEVE);

        assertThat(segmented.report().step()).isEqualTo(5);

        assertThat(shownBefore(segmented, LARGE_CHECK).orElseThrow().message())
                .startsWith("Provisionally step 4 (Sieve of Eratosthenes), with up to step 5 still open, awaiting its");
        assertThat(shownBefore(segmented, request -> request.kind() == Request.Kind.CALIBRATION))
                .contains(ProvisionalStep.of(Formula.PRIMES.step(5), 5, false));
    }

    @Test
    void aWrongAnswerWithdrawsIt() {
        Formula overflowing = new Formula(Formula.SIEVE);
        overflowing.wrong = LARGE_CHECK;

        assertThat(overflowing.report().verdict()).isEqualTo(Verdict.WRONG_ANSWER);

        assertThat(shownBefore(overflowing, LARGE_CHECK)).isPresent();
        assertThat(shownBefore(overflowing, request -> request.kind() == Request.Kind.SHRINKING))
                .isEmpty();
    }

    @Test
    void countsThatPlainRunsContradictWithdrawIt() {
        Formula twoFaced = new Formula(Formula.SIEVE);
        twoFaced.seconds = n -> 2e-9 * Formula.DIVISION.applyAsDouble(n);

        assertThat(twoFaced.report().flags()).anyMatch(flag -> flag.contains("The lower step, from its time, stands."));

        assertThat(shownBefore(twoFaced, request -> request.kind() == Request.Kind.PLAIN))
                .isPresent();
        assertThat(shownBefore(twoFaced, request -> request.kind() == Request.Kind.CALIBRATION))
                .isEmpty();
    }

    @Test
    void aProgramThatCannotBeCountedWaitsForItsReport() {
        Formula program = new Formula(Formula.DIVISION);
        program.countable = false;

        program.report();

        assertThat(program.shownBefore.values()).isNotEmpty().allMatch(Optional::isEmpty);
    }

    @ParameterizedTest
    @CsvSource({
        "programs/repeats/01/Homework7.java, random",
        "programs/repeats/18/ex2.py, random",
        "programs/repeats/11/repeats.py,",
        "programs/primes/08/sol.cpp,"
    })
    void onlyAnUntimedCheckThatWillBeNeededIsToldAhead(String name, String input) throws IOException {
        RunLog whole = LabelledProgram.named(name).log();
        List<Run> made = new ArrayList<>(whole.runs());
        made.removeIf(run -> run.request().kind() != Request.Kind.CASE);
        Set<Request> ahead = new HashSet<>();

        for (Decision<Report> next = decided(whole, made); next.answer() == null; next = decided(whole, made)) {
            ahead.addAll(next.later());
            next.needs()
                    .forEach(need -> made.add(whole.runs().stream()
                            .filter(run -> run.request().equals(need))
                            .findAny()
                            .orElseThrow()));
        }

        assertThat(ahead.stream().map(request -> request.input().kind()))
                .containsExactlyElementsOf(Stream.ofNullable(input).toList());
        assertThat(made.stream().map(Run::request)).containsAll(ahead);
    }

    private static Decision<Report> decided(RunLog log, List<Run> runs) {
        RunLog part = new RunLog(
                log.format(), log.tuning(), log.subject(), null, log.worker(), log.sites(), runs, log.calibration());
        return new Decider(ProblemSets.named(log.subject().problem()), part).report();
    }

    private static Optional<ProvisionalStep> shownBefore(Formula program, Predicate<Request> first) {
        return program.shownBefore.get(
                program.shownBefore.keySet().stream().filter(first).findFirst().orElseThrow());
    }
}
