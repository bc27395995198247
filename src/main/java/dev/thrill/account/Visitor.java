package dev.thrill.account;

import dev.thrill.platform.web.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Who is making the present request. */
@Named
@RequestScoped
public class Visitor {
    private @Nullable Account known;

    /** Called once, by the filter that checks credentials. */
    public void identify(Account account) {
        known = account;
    }

    public boolean signedIn() {
        return known != null;
    }

    public boolean isAdmin() {
        return known != null && known.admin;
    }

    public long id() {
        return known().id;
    }

    public String username() {
        return known().username;
    }

    /** The account, managed by the present transaction if there is one. */
    public Account account() {
        return Account.findById(id());
    }

    private Account known() {
        if (known == null) {
            throw Refusal.unauthorized("Sign in first.");
        }
        return known;
    }
}
