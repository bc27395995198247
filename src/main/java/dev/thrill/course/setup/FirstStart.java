package dev.thrill.course.setup;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.account.Passwords;
import dev.thrill.course.Course;
import dev.thrill.course.CourseProblem;
import dev.thrill.course.CourseProblems;
import dev.thrill.course.Courses;
import dev.thrill.course.ReferencePolicy;
import dev.thrill.platform.database.Queries;
import dev.thrill.problem.ProblemSets;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes the admin and the practice course when they are missing, and opens newly shipped problems there. */
@ApplicationScoped
class FirstStart {
    private static final String PRACTICE = "practice";

    private final Accounts accounts;
    private final Courses courses;
    private final CourseProblems problems;

    @ConfigProperty(name = "thrill.first-start", defaultValue = "true")
    boolean enabled;

    @Inject
    @ConfigProperty(name = "thrill.admin-password")
    Optional<String> adminPassword;

    FirstStart(Accounts accounts, Courses courses, CourseProblems problems) {
        this.accounts = accounts;
        this.courses = courses;
        this.problems = problems;
    }

    @Transactional
    void run(@Observes @Priority(1000) StartupEvent start) {
        if (!enabled) {
            return;
        }
        // Several servers may start together on an empty database.
        Queries.lock("thrill first start");
        openPractice();
        if (Account.named(Accounts.ADMIN).isEmpty()) {
            createAdmin();
        }
    }

    private void openPractice() {
        Optional<Course> existing = Course.withSlug(PRACTICE);
        Course practice = existing.orElseGet(() -> courses.create(PRACTICE, "Practice", ZoneId.systemDefault(), false));
        for (String problem : ProblemSets.shipped().keySet()) {
            if (existing.isEmpty() || CourseProblem.of(practice, problem).isEmpty()) {
                problems.open(practice, problem).referencePolicy = ReferencePolicy.AFTER_STEP;
            }
        }
    }

    private void createAdmin() {
        String password = adminPassword.orElseGet(Passwords::generate);
        accounts.createHashed(Accounts.ADMIN, Passwords.hash(password)).admin = true;
        if (adminPassword.isEmpty()) {
            // Not through the logger, which may be set to keep what it is given.
            System.err.println("Sign in as admin with the password " + password + " (it is shown only this once)");
        }
    }
}
