package dev.thrill.account;

import dev.thrill.web.Limits;
import dev.thrill.web.RateLimiter;
import dev.thrill.web.Refusal;
import dev.thrill.web.Requests;
import dev.thrill.web.Text;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks passwords, and limits guessing. Failures count against a username and never against an address alone,
 * because a whole lecture hall may share one.
 */
@ApplicationScoped
class Logins {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final String TOO_MANY = "There have been too many wrong passwords for this username.";

    private final RateLimiter limiter;
    private final Limits limits;
    private final RoutingContext context;

    Logins(RateLimiter limiter, Limits limits, RoutingContext context) {
        this.limiter = limiter;
        this.limits = limits;
        this.context = context;
    }

    Account check(@Nullable String username, @Nullable String password) {
        String name = Usernames.valid(Text.required("The username", username)).orElse("");
        String given = Text.required("The password", password);
        Optional<Account> account = Account.named(name);
        String hash = account.map(found -> found.passwordHash).orElse(null);
        // The hash is in the key so that a new password lifts a lock.
        String anywhere = "login " + name + " " + hash;
        String here = anywhere + " " + Requests.address(context.request());
        // Counted before the check and taken back after it, or guesses sent together would all get through.
        limiter.spend(here, limits.failedLogins(), WINDOW, TOO_MANY);
        limiter.spend(anywhere, limits.failedLoginsAnywhere(), WINDOW, TOO_MANY);
        if (!Passwords.matches(given, hash)) {
            throw Refusal.unauthorized("The username or the password is wrong.");
        }
        limiter.forget(here);
        limiter.refund(anywhere);
        return account.orElseThrow();
    }
}
