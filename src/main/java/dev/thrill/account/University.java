package dev.thrill.account;

import dev.thrill.web.Redirect;
import dev.thrill.web.Refusal;
import dev.thrill.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ties the people that the university's provider vouches for to accounts here. */
@ApplicationScoped
public class University {
    static final String PATH = "/login/university";

    /** What the provider says of someone. The id is its issuer and subject, which outlast a change of username. */
    record Identity(String id, @Nullable String username, String name, String email) {}

    private final UniversitySettings settings;
    private final UniversityTenant tenant;
    private final Visitor visitor;
    private final Accounts accounts;

    University(UniversitySettings settings, UniversityTenant tenant, Visitor visitor, Accounts accounts) {
        this.tenant = tenant;
        this.settings = settings;
        this.visitor = visitor;
        this.accounts = accounts;
    }

    /** Where to begin a sign-in that ends at {@code next}; empty when there is no provider. */
    public Optional<String> signInPath(String next) {
        return tenant.isOn() ? Optional.of(PATH + "?next=" + Redirect.encode(next)) : Optional.empty();
    }

    @Transactional
    Account accountOf(Identity identity) {
        return Account.<Account>find("externalId", identity.id())
                .firstResultOptional()
                .orElseGet(() -> tie(identity));
    }

    private Account tie(Identity identity) {
        String username = Optional.ofNullable(identity.username())
                .flatMap(Usernames::valid)
                .orElseThrow(() -> Refusal.forbidden("Your university sent no usable username in the claim \""
                        + settings.usernameClaim() + "\". Tell this server's admin."));
        Account account = Account.named(username)
                .orElseGet(() -> accounts.createUnclaimed(
                        username, Text.tidy(identity.name(), 200), Text.tidy(identity.email(), 254)));
        // Anyone with a join code may have taken this name, so its password must be known before the two are one.
        boolean signedInAsIt = visitor.signedIn() && visitor.id() == account.id;
        if (account.isClaimed() && !signedInAsIt) {
            throw Refusal.conflict("There is already an account called " + username
                    + ". Sign in with its password, then connect your university sign-in on the account page.");
        }
        account.externalId = identity.id();
        accounts.cancelLinks(account.id);
        return account;
    }
}
