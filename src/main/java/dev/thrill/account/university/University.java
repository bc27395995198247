package dev.thrill.account.university;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.account.Sessions;
import dev.thrill.account.Visitor;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Ties the people that the university's provider vouches for to accounts here. */
@ApplicationScoped
public class University {
    public static final String PATH = "/login/university";

    private final UniversityTenant tenant;
    private final FirstSignIn firstSignIn;
    private final Visitor visitor;
    private final Sessions sessions;
    private final Accounts accounts;

    University(
            UniversityTenant tenant, FirstSignIn firstSignIn, Visitor visitor, Sessions sessions, Accounts accounts) {
        this.tenant = tenant;
        this.firstSignIn = firstSignIn;
        this.visitor = visitor;
        this.sessions = sessions;
        this.accounts = accounts;
    }

    /** Where to begin a sign-in that ends at {@code next}; empty when there is no provider. */
    public Optional<String> signInPath(String next) {
        return tenant.isOn() ? Optional.of(PATH + "?next=" + Redirect.encode(next)) : Optional.empty();
    }

    /** Where to begin connecting the visitor's account. The proof keeps another site from beginning it for them. */
    public Optional<String> connectPath(String next) {
        return signInPath(next).flatMap(path -> sessions.proof().map(proof -> path + "&connect=" + proof));
    }

    @Transactional
    Account accountOf(UniversityIdentity identity) {
        Account account = tiedTo(identity).orElseGet(() -> tie(firstSignIn.accountFor(identity), identity));
        if (visitor.signedIn() && visitor.id() != account.id) {
            throw Refusal.conflict("You are signed in as " + visitor.username() + ", and that university sign-in is not"
                    + " this account's. Sign out first, or connect it on the account page.");
        }
        return account;
    }

    /** The visitor has shown that both are theirs, so the usernames need not agree. */
    @Transactional
    Account connect(UniversityIdentity identity, String proof) {
        if (!visitor.signedIn() || sessions.proof().filter(proof::equals).isEmpty()) {
            throw Refusal.forbidden("That link is not from this session, so nothing was connected."
                    + " Open your account page and try again.");
        }
        Optional<Account> other = tiedTo(identity).filter(account -> account.id != visitor.id());
        if (other.isPresent()) {
            throw Refusal.conflict("That university sign-in already belongs to the account " + other.get().username
                    + ". You are still signed in as " + visitor.username() + ".");
        }
        return tie(visitor.account(), identity);
    }

    private static Optional<Account> tiedTo(UniversityIdentity identity) {
        return Account.find("externalId", identity.id()).firstResultOptional();
    }

    private Account tie(Account account, UniversityIdentity identity) {
        account.externalId = identity.id();
        accounts.cancelLinks(account.id);
        return account;
    }
}
