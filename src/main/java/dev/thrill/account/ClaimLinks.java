package dev.thrill.account;

import dev.thrill.platform.web.Links;
import dev.thrill.platform.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One-time links that set a password: the first for a rostered student, or a new one after a reset. */
@ApplicationScoped
public class ClaimLinks {
    private static final Duration FIRST_LIFETIME = Duration.ofDays(60);
    private static final Duration RESET_LIFETIME = Duration.ofDays(3);

    private final Tokens tokens;
    private final Accounts accounts;
    private final Links links;

    ClaimLinks(Tokens tokens, Accounts accounts, Links links) {
        this.tokens = tokens;
        this.accounts = accounts;
        this.links = links;
    }

    /** A new link. Those issued earlier may be in the post, so they stay good until one of them is used. */
    public String issue(Account account) {
        Duration lifetime = account.isClaimed() ? RESET_LIFETIME : FIRST_LIFETIME;
        return links.absolute("/claim/"
                + tokens.issue(account, Token.Kind.CLAIM, "", lifetime).token());
    }

    public Account owner(String secret) {
        return tokens.owner(secret, Token.Kind.CLAIM).orElseThrow(ClaimLinks::spent);
    }

    public Account redeem(String secret, @Nullable String password) {
        Account account = owner(secret);
        String hash = Passwords.hashNew(password);
        QuarkusTransaction.requiringNew().run(() -> {
            if (!tokens.revoke(secret)) {
                throw spent();
            }
            accounts.replacePassword(account.id, hash);
        });
        return account;
    }

    private static Refusal spent() {
        return Refusal.notFound("This link has been used or has expired. Sign in, or ask your lecturer for a new one.");
    }
}
