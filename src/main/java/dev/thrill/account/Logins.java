package dev.thrill.account;

import dev.thrill.platform.web.RateLimiter;
import dev.thrill.platform.web.RateLimits;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Requests;
import dev.thrill.platform.web.Text;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks passwords, and limits guessing. Failures count against a username and never against an address alone,
 * because a whole lecture hall may share one.
 */
@ApplicationScoped
public class Logins {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final String TOO_MANY = "There have been too many wrong passwords for this username.";

    private final Object[] turns = Stream.generate(Object::new).limit(256).toArray();
    private final RateLimiter limiter;
    private final RateLimits limits;
    private final RoutingContext context;

    Logins(RateLimiter limiter, RateLimits limits, RoutingContext context) {
        this.limiter = limiter;
        this.limits = limits;
        this.context = context;
    }

    public Account check(@Nullable String username, @Nullable String password) {
        return find(Text.required("The username", username), Text.required("The password", password))
                .orElseThrow(() -> Refusal.unauthorized("The username or the password is wrong."));
    }

    /** The account, if this is its password. */
    Optional<Account> find(String username, String password) {
        String name = Usernames.valid(username).orElse("");
        // A check counts as a failure until it succeeds, so a script's parallel logins would add up to a lock.
        synchronized (turns[Math.floorMod(name.hashCode(), turns.length)]) {
            return findCounting(name, password);
        }
    }

    private Optional<Account> findCounting(String name, String password) {
        Optional<Account> account = Account.named(name);
        String hash = account.map(found -> found.passwordHash).orElse(null);
        // The hash is in the key so that a new password lifts a lock.
        String anywhere = "login " + name + " " + hash;
        String here = anywhere + " " + Requests.address(context.request());
        // Counted before the check and taken back after it, or guesses sent to several servers would all get through.
        limiter.spend(here, limits.failedLogins(), WINDOW, TOO_MANY);
        limiter.spend(anywhere, limits.failedLoginsAnywhere(), WINDOW, TOO_MANY);
        if (!Passwords.matches(password, hash)) {
            return Optional.empty();
        }
        limiter.forget(here);
        limiter.refund(anywhere);
        return account;
    }
}
