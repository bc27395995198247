package dev.thrill.course.people;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.account.Passwords;
import dev.thrill.account.Usernames;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.platform.web.RateLimiter;
import dev.thrill.platform.web.RateLimits;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Requests;
import dev.thrill.platform.web.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lets students into a course by its join code. */
@ApplicationScoped
public class Joining {
    private final Accounts accounts;
    private final Members members;
    private final RateLimiter limiter;
    private final RateLimits limits;
    private final RoutingContext context;

    Joining(Accounts accounts, Members members, RateLimiter limiter, RateLimits limits, RoutingContext context) {
        this.accounts = accounts;
        this.members = members;
        this.limiter = limiter;
        this.limits = limits;
        this.context = context;
    }

    /** The code is checked first, so that only someone who has one can learn which usernames are taken. */
    public Member asNewAccount(
            @Nullable String code, @Nullable String username, @Nullable String password, @Nullable String name) {
        Course course = courseOf(code);
        String checkedUsername = Usernames.normalise(username);
        String checkedName = Accounts.checkedName(name);
        limiter.spend(
                "join " + Requests.address(context.request()),
                limits.newAccounts(),
                Duration.ofHours(1),
                "Too many accounts have been made from your address.");
        String hash = Passwords.hashNew(password);
        return QuarkusTransaction.requiringNew().call(() -> {
            Account account = accounts.createHashed(checkedUsername, hash);
            account.name = checkedName;
            return members.enrol(course, account, Role.STUDENT);
        });
    }

    public Course as(Account account, @Nullable String code) {
        Course course = courseOf(code);
        members.enrol(course, account, Role.STUDENT);
        return course;
    }

    /** A code is copied from a slide, so case, spaces and hyphens are ignored. */
    private static Course courseOf(@Nullable String code) {
        String plain =
                Text.line("The join code", code, 100).replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
        Course course = Course.<Course>find("joinCode", plain)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.badRequest("No course has that join code. Check it with your lecturer."));
        if (!course.joinable) {
            throw Refusal.forbidden(
                    "This course is not taking new students by join code. Ask your lecturer to add you.");
        }
        return course;
    }
}
