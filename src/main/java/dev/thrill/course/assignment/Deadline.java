package dev.thrill.course.assignment;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.CourseTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** An assignment's times as they hold for one student. This is the one place where the rules on time combine. */
public record Deadline(Assignment assignment, ZoneId zone, Allowance allowance) {
    /** For a student with no group's due time, accommodation or extension. */
    static Deadline ordinary(Assignment assignment) {
        Course course = Course.findById(assignment.course.id);
        return new Deadline(assignment, course.timeZone, new Allowance(null, 0, null, course.freeLateDays));
    }

    public static Deadline of(Assignment assignment, Account account) {
        return Deadlines.of(assignment.course, List.of(account.id)).on(assignment, account.id);
    }

    /** The group's due time or else the assignment's, with any accommodation. */
    public Instant dueWithoutExtension() {
        Allowance.OfGroup group = allowance.group();
        int hours = allowance.extraHours();
        return CourseTimes.endOfLateDay(
                        group == null ? assignment.dueAt : group.dueAt(), hours / Allowance.HOURS_A_DAY, zone)
                .plus(Duration.ofHours(hours % Allowance.HOURS_A_DAY));
    }

    /** An extension never shortens the time, even if the assignment is later put back past it. */
    public Instant dueAt() {
        Instant extendedTo = allowance.extendedTo();
        return extendedTo == null ? dueWithoutExtension() : later(extendedTo, dueWithoutExtension());
    }

    public Instant graceEndsAt() {
        return dueAt().plus(Duration.ofMinutes(assignment.graceMinutes));
    }

    /** The last time for late work. It moves with the due time, and never cuts the grace period short. */
    public Optional<Instant> closesAt() {
        return Optional.ofNullable(assignment.closesAt).map(last -> later(movedWithDueTime(last), graceEndsAt()));
    }

    public boolean isClosedAt(Instant moment) {
        return closesAt().filter(moment::isAfter).isPresent();
    }

    /** Once the grace period is missed, days count from the due time. */
    public int daysLate(Instant uploadedAt) {
        return uploadedAt.isAfter(graceEndsAt()) ? CourseTimes.daysLate(dueAt(), uploadedAt, zone) : 0;
    }

    /** How many of the free late days that are left may go to this assignment. */
    public int usableFreeDays(int left) {
        Integer most = assignment.maxFreeLateDays;
        return most == null ? left : Math.min(most, left);
    }

    /** Whether some outcome of their uploads, graded or not, could spend a free late day. */
    public boolean couldSpendFreeDays(Instant lastUpload) {
        return daysLate(lastUpload) > 0
                && assignment.latePenaltyPercent > 0
                && usableFreeDays(allowance.freeLateDays()) > 0;
    }

    /**
     * The last moment at which an upload can earn anything; {@link Instant#MAX} when late work always does. It takes
     * every free late day as unspent, since a regrade or an override elsewhere can give one back.
     */
    public Instant earnsUntil() {
        Instant last = closesAt().orElse(Instant.MAX);
        if (assignment.latePenaltyPercent == 0) {
            return last;
        }
        int daysThatEarn = usableFreeDays(allowance.freeLateDays()) + 99 / assignment.latePenaltyPercent;
        Instant worthless = later(graceEndsAt(), CourseTimes.endOfLateDay(dueAt(), daysThatEarn, zone));
        return worthless.isBefore(last) ? worthless : last;
    }

    private Instant movedWithDueTime(Instant time) {
        Instant own = dueAt();
        if (own.equals(assignment.dueAt)) {
            return time;
        }
        Duration onTheClock =
                Duration.between(LocalDateTime.ofInstant(assignment.dueAt, zone), LocalDateTime.ofInstant(own, zone));
        return CourseTimes.whenClockShows(LocalDateTime.ofInstant(time, zone).plus(onTheClock), zone);
    }

    private static Instant later(Instant first, Instant second) {
        return first.isAfter(second) ? first : second;
    }
}
