package dev.thrill.course.assignment;

import dev.thrill.account.Account;
import dev.thrill.course.BoardsChanged;
import dev.thrill.course.Course;
import dev.thrill.course.CourseProblems;
import dev.thrill.course.CourseTimes;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The assignments and extensions of the course that the request is about. */
@ApplicationScoped
@Transactional
public class Assignments {
    public record ExtensionDetails(String username, String name, Instant dueAt, String reason) {
        static ExtensionDetails of(Extension extension) {
            return new ExtensionDetails(
                    extension.account.username, extension.account.name, extension.dueAt, extension.reason);
        }
    }

    /** A change that was made, and whether it lets someone who could read the references earn more. */
    record Saved<T>(T value, boolean afterReferences) {
        @Nullable
        String warning() {
            return afterReferences ? AFTER_REFERENCES : null;
        }
    }

    static final String AFTER_REFERENCES = "This gives more time to someone who could already read the references,"
            + " and who can now earn points with a copy of one.";

    private final CourseVisit visit;
    private final CourseProblems problems;
    private final StaffLog log;
    private final Event<BoardsChanged> boardsChanged;

    Assignments(CourseVisit visit, CourseProblems problems, StaffLog log, Event<BoardsChanged> boardsChanged) {
        this.visit = visit;
        this.problems = problems;
        this.log = log;
        this.boardsChanged = boardsChanged;
    }

    /** Students see only those that have opened. */
    List<Assignment> visible() {
        return Assignment.in(visit.course()).stream().filter(this::maySee).toList();
    }

    public Assignment require(String problem) {
        return Assignment.of(visit.course(), problem)
                .filter(this::maySee)
                .orElseThrow(
                        () -> Refusal.notFound("This course has no assignment on \"" + Text.tidy(problem, 60) + "\"."));
    }

    /** Sets or changes an assignment. Setting one opens its problem. */
    Saved<Assignment> put(String name, AssignmentTerms terms) {
        Course course = visit.course();
        Problem problem = problems.known(name);
        Optional<Assignment> earlier = Assignment.of(course, name);
        earlier.map(ReferenceOpening::of).ifPresent(ReferenceOpening::remember);
        Instant earnedUntil = earlier.map(Assignments::endOfEarning).orElse(Instant.MAX);
        Assignment assignment = earlier.orElseGet(() -> begin(course, name));
        terms.applyTo(assignment, problem, course.timeZone);
        assignment.persist();
        log.record("set an assignment", describe(assignment, course.timeZone));
        boardsChanged.fire(new BoardsChanged(course.id));
        return new Saved<>(
                assignment,
                assignment.referencesShown && endOfEarning(assignment).isAfter(earnedUntil));
    }

    /** The problem becomes free practice. Submissions stay; extensions and marks given by hand go. */
    void delete(String problem) {
        Assignment assignment = require(problem);
        log.record("deleted an assignment", describe(assignment, visit.course().timeZone));
        assignment.delete();
        boardsChanged.fire(new BoardsChanged(assignment.course.id));
    }

    Page<ExtensionDetails> extensions(String problem, Paging paging) {
        PanacheQuery<Extension> query = Extension.find(
                "from Extension e join fetch e.account a where e.assignment.id = ?1 order by a.username",
                require(problem).id);
        return paging.of(query).map(ExtensionDetails::of);
    }

    Saved<ExtensionDetails> extend(
            String problem, @Nullable String username, @Nullable String dueAt, @Nullable String reason) {
        Assignment assignment = require(problem);
        ZoneId zone = visit.course().timeZone;
        Account account = visit.memberNamed(Text.line("The username", username, 100)).account;
        ReferenceOpening.of(assignment).remember();
        Extension extension = Extension.of(assignment, account).orElseGet(() -> newExtension(assignment, account));
        extension.dueAt = CourseTimes.parse("The new due time", dueAt, zone);
        extension.reason = Text.optionalLine("The reason", reason, 500);
        if (!extension.dueAt.isAfter(assignment.dueAt)) {
            throw Refusal.badRequest(
                    "An extension must end after the due time, " + CourseTimes.shown(assignment.dueAt, zone) + ".");
        }
        extension.persist();
        log.record(
                account,
                "gave an extension",
                problem + " until " + CourseTimes.shown(extension.dueAt, zone)
                        + (extension.referencesShown ? ", after they could read the references" : ""));
        return new Saved<>(ExtensionDetails.of(extension), extension.referencesShown);
    }

    void withdrawExtension(String problem, @Nullable String username) {
        Extension extension = Account.named(Text.line("The username", username, 100))
                .flatMap(account -> Extension.of(require(problem), account))
                .orElseThrow(() -> Refusal.notFound("They have no extension on this assignment."));
        log.record(extension.account, "withdrew an extension", problem);
        extension.delete();
    }

    private Assignment begin(Course course, String problem) {
        problems.open(course, problem);
        Assignment assignment = new Assignment();
        assignment.course = course;
        assignment.problem = problem;
        assignment.opensAt = Instant.now();
        return assignment;
    }

    private static Extension newExtension(Assignment assignment, Account account) {
        Extension extension = new Extension();
        extension.assignment = assignment;
        extension.account = account;
        extension.referencesShown = assignment.referencesShown;
        return extension;
    }

    private static Instant endOfEarning(Assignment assignment) {
        return assignment.earnsUntil(assignment.dueAt).orElse(Instant.MAX);
    }

    private boolean maySee(Assignment assignment) {
        return visit.isStaff() || !assignment.opensAt.isAfter(Instant.now());
    }

    private static String describe(Assignment assignment, ZoneId zone) {
        return "%s: from %s to %s, points %s, %d%% a day late, attempts %s"
                .formatted(
                        assignment.problem,
                        CourseTimes.shown(assignment.opensAt, zone),
                        CourseTimes.shown(assignment.dueAt, zone),
                        assignment.points.stream().map(Points::shown).toList(),
                        assignment.latePenaltyPercent,
                        Objects.toString(assignment.maxAttempts, "unlimited"));
    }
}
