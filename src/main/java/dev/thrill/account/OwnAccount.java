package dev.thrill.account;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** What people change about their own account. */
@ApplicationScoped
public class OwnAccount {
    private final Visitor visitor;
    private final Logins logins;
    private final Accounts accounts;

    OwnAccount(Visitor visitor, Logins logins, Accounts accounts) {
        this.visitor = visitor;
        this.logins = logins;
        this.accounts = accounts;
    }

    @Transactional
    public Account rename(@Nullable String name) {
        Account account = visitor.account();
        account.name = Accounts.checkedName(name);
        return account;
    }

    /** Ends every session and token, the present one too. */
    public void changePassword(@Nullable String current, @Nullable String chosen) {
        if (visitor.account().passwordHash == null) {
            throw Refusal.conflict("You sign in through your university, so there is no password here to change.");
        }
        String given = Text.required("The current password", current);
        if (logins.find(visitor.username(), given).isEmpty()) {
            throw Refusal.forbidden("The current password is wrong.");
        }
        accounts.replacePassword(visitor.id(), Passwords.hashNew(chosen));
    }
}
