package dev.thrill.submission.marks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.course.CourseTimes;
import dev.thrill.course.assignment.Allowance;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Deadline;
import dev.thrill.course.assignment.Points;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How the rules combine, over seeded random terms that straddle both changes of the clocks. */
class ReckoningTest {
    private static final int TERMS = 1_000;
    private static final ZoneId ZONE = ZoneId.of("Australia/Melbourne");
    private static final List<Instant> STARTS =
            List.of(Instant.parse("2027-03-29T07:00:00Z"), Instant.parse("2027-09-27T07:00:00Z"));
    private static final List<Integer> PENALTIES = List.of(0, 5, 10, 33, 50, 100);
    private static final int STEPS = 5;

    private final Random random = new Random(17);

    @Test
    void aCourseThatUsesNoPolicyHasTheMarksThatItHad() {
        forTerms(
                false,
                term -> assertThat(marks(term))
                        .isEqualTo(
                                term.stream().map(ReckoningTest::beforePolicies).toList()));
    }

    @Test
    void aMarkIsTheMostThatAnyUploadEarnsAndSpendsTheFewestDaysThatEarnIt() {
        forTerms(true, term -> {
            for (Reckoning each : Reckoning.inTurn(term)) {
                Reckoning.Work work = each.work();
                if (work.override() == null) {
                    int usable = work.deadline().usableFreeDays(each.freeDaysBefore());
                    assertThat(each.mark().points()).isEqualByComparingTo(mostWith(work, usable));
                    if (each.mark().freeLateDays() > 0) {
                        assertThat(mostWith(work, each.mark().freeLateDays() - 1))
                                .isLessThan(each.mark().points());
                    }
                }
            }
        });
    }

    @Test
    void freeDaysStayWithinTheBudgetAndEachAssignmentsLimit() {
        List<Integer> totals = new ArrayList<>();
        forTerms(true, term -> {
            int spent = 0;
            for (Reckoning each : Reckoning.inTurn(term)) {
                Integer limit = each.work().deadline().assignment().maxFreeLateDays;
                int most = each.work().override() == null ? Objects.requireNonNullElse(limit, Integer.MAX_VALUE) : 0;
                assertThat(each.mark().freeLateDays())
                        .isBetween(0, Math.min(most, each.mark().daysLate()));
                spent += each.mark().freeLateDays();
            }
            assertThat(spent)
                    .isLessThanOrEqualTo(term.get(0).deadline().allowance().freeLateDays());
            totals.add(spent);
        });
        assertThat(totals).contains(0, 1, 2, 3, 4);
    }

    @Test
    void aLaterAssignmentNeverChangesAnEarlierMark() {
        forTerms(
                true,
                term -> assertThat(marks(term))
                        .startsWith(marks(term.subList(0, 2)).toArray(Mark[]::new)));
    }

    @Test
    void moreTimeOnAnAssignmentNeverLowersItsMark() {
        forTerms(true, term -> {
            Reckoning.Work work = term.get(0);
            Allowance had = work.deadline().allowance();
            Instant later = work.deadline().dueAt().plus(hours(100));
            for (Allowance more : List.of(
                    new Allowance(
                            new Allowance.OfGroup("Late", later),
                            had.extraHours(),
                            had.extendedTo(),
                            had.freeLateDays()),
                    new Allowance(
                            had.group(), had.extraHours() + random.nextInt(100), had.extendedTo(), had.freeLateDays()),
                    new Allowance(had.group(), had.extraHours(), later, had.freeLateDays()),
                    new Allowance(had.group(), had.extraHours(), had.extendedTo(), had.freeLateDays() + 1))) {
                assertThat(points(with(work, more))).isGreaterThanOrEqualTo(points(work));
            }
            BigDecimal before = points(work);
            work.deadline().assignment().graceMinutes += 60;
            assertThat(points(work)).isGreaterThanOrEqualTo(before);
            before = points(work);
            work.deadline().assignment().closesAt = null;
            assertThat(points(work)).isGreaterThanOrEqualTo(before);
        });
    }

    @Test
    void referencesOpenJustWhenACopyOfTheBestStopsEarning() {
        forTerms(true, term -> {
            Deadline deadline = term.get(0).deadline();
            Instant last = deadline.earnsUntil();
            if (last.equals(Instant.MAX)) {
                assertThat(topStepAt(deadline, deadline.dueAt().plus(Duration.ofDays(400))))
                        .isPositive();
            } else {
                assertThat(topStepAt(deadline, last)).isPositive();
                assertThat(topStepAt(deadline, last.plusSeconds(1))).isZero();
            }
            assertThat(topStepAt(deadline, deadline.graceEndsAt()))
                    .isEqualByComparingTo(deadline.assignment().fullPoints());
        });
    }

    @Test
    void theWorkingStatesTheMarkAndEveryRuleThatMovedIt() {
        forTerms(true, term -> {
            for (Reckoning each : Reckoning.inTurn(term)) {
                Mark mark = each.mark();
                String working = String.join(" ", Working.of(each));
                String points = Points.shown(mark.points()) + " point";
                assertThat(working).contains(CourseTimes.shown(mark.dueAt(), ZONE));
                assertThat(working)
                        .contains(
                                mark.overrideReason() != null
                                        ? "set the mark to " + points
                                        : mark.step() == null ? "Nothing has been accepted" : "so it earns " + points);
                assertThat(working.contains("accommodation"))
                        .isEqualTo(each.work().deadline().allowance().extraHours() > 0);
                if (mark.freeLateDays() > 0) {
                    assertThat(working).contains("This one uses " + mark.freeLateDays());
                }
            }
        });
    }

    /** The rules as they were released, with only an extension and an override. */
    private static Mark beforePolicies(Reckoning.Work work) {
        Assignment assignment = work.deadline().assignment();
        Instant extended = work.deadline().allowance().extendedTo();
        Instant due = extended != null && extended.isAfter(assignment.dueAt) ? extended : assignment.dueAt;
        Mark best = Mark.none(due);
        for (Reckoning.Candidate next : work.candidates()) {
            int late = CourseTimes.daysLate(due, next.uploadedAt(), ZONE);
            BigDecimal points = assignment.pointsFor(next.step(), late);
            int difference = points.compareTo(best.points());
            if (best.step() == null || difference > 0 || (difference == 0 && late <= best.daysLate())) {
                best = new Mark(points, next.step(), next.id(), next.uploadedAt(), late, due, null, 0);
            }
        }
        return work.override() == null ? best : best.overridden(work.override());
    }

    private static BigDecimal mostWith(Reckoning.Work work, int freeDays) {
        Deadline deadline = work.deadline();
        return work.candidates().stream()
                .filter(each -> !deadline.isClosedAt(each.uploadedAt()))
                .map(each -> deadline.assignment()
                        .pointsFor(each.step(), Math.max(0, deadline.daysLate(each.uploadedAt()) - freeDays)))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static BigDecimal topStepAt(Deadline deadline, Instant uploadedAt) {
        return points(
                new Reckoning.Work(deadline, List.of(new Reckoning.Candidate(1L, STEPS - 1, 1L, uploadedAt)), null));
    }

    private static Reckoning.Work with(Reckoning.Work work, Allowance allowance) {
        return new Reckoning.Work(
                new Deadline(work.deadline().assignment(), ZONE, allowance), work.candidates(), work.override());
    }

    private static BigDecimal points(Reckoning.Work work) {
        return marks(List.of(work)).get(0).points();
    }

    private static List<Mark> marks(List<Reckoning.Work> term) {
        return Reckoning.inTurn(term).stream().map(Reckoning::mark).toList();
    }

    private void forTerms(boolean policies, Consumer<List<Reckoning.Work>> check) {
        for (int count = 0; count < TERMS; count++) {
            int budget = policies ? random.nextInt(5) : 0;
            int extraHours = policies && random.nextBoolean() ? random.nextInt(80) : 0;
            Instant start = STARTS.get(random.nextInt(STARTS.size()));
            check.accept(IntStream.range(0, 4)
                    .mapToObj(index -> {
                        Assignment assignment = assignment(
                                start.plus(Duration.ofDays(3L * index)).plus(hours(72)), policies);
                        Allowance.OfGroup group = policies && random.nextBoolean()
                                ? new Allowance.OfGroup("Lab", near(assignment))
                                : null;
                        Allowance allowance = new Allowance(
                                group, extraHours, random.nextInt(4) == 0 ? near(assignment) : null, budget);
                        Deadline deadline = new Deadline(assignment, ZONE, allowance);
                        return new Reckoning.Work(
                                deadline, uploads(deadline), random.nextInt(10) == 0 ? override() : null);
                    })
                    .toList());
        }
    }

    private Assignment assignment(Instant dueAt, boolean policies) {
        Assignment assignment = new Assignment();
        assignment.opensAt = dueAt.minus(Duration.ofDays(14));
        assignment.dueAt = dueAt;
        assignment.points = IntStream.range(0, STEPS)
                .mapToObj(step -> BigDecimal.valueOf(step == STEPS - 1 ? 2_000 : 250L * random.nextInt(9), 2))
                .sorted()
                .toList();
        assignment.latePenaltyPercent = PENALTIES.get(random.nextInt(PENALTIES.size()));
        if (policies) {
            assignment.graceMinutes = List.of(0, 15, 1_440).get(random.nextInt(3));
            assignment.closesAt = random.nextBoolean() ? dueAt.plus(hours(150)) : null;
            assignment.maxFreeLateDays = random.nextInt(3) == 0 ? random.nextInt(3) : null;
        }
        return assignment;
    }

    /** Many fall on a whole hour or a second after it, where the rules change. */
    private List<Reckoning.Candidate> uploads(Deadline deadline) {
        return IntStream.range(0, STEPS)
                .filter(step -> random.nextBoolean())
                .mapToObj(step -> new Reckoning.Candidate(
                        1L,
                        step,
                        (long) step,
                        deadline.dueAt()
                                .plus(hours(170))
                                .minus(Duration.ofHours(30))
                                .plusSeconds(List.of(0, 1, 900, 901).get(random.nextInt(4)))))
                .toList();
    }

    private Instant near(Assignment assignment) {
        return assignment.dueAt.plus(hours(150)).minus(Duration.ofHours(50));
    }

    private MarkOverride.Given override() {
        return new MarkOverride.Given(1L, 1L, BigDecimal.valueOf(random.nextInt(2_000), 2), "Agreed");
    }

    private Duration hours(int below) {
        return Duration.ofHours(random.nextInt(below));
    }
}
