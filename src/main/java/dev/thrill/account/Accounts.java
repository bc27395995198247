package dev.thrill.account;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Makes accounts and sets their passwords. */
@ApplicationScoped
@Transactional
public class Accounts {
    public static final String ADMIN = "admin";

    public Account create(String username, String password) {
        return createHashed(username, Passwords.hashNew(password));
    }

    public Account createHashed(String username, String passwordHash) {
        Account account = named(username);
        account.passwordHash = passwordHash;
        account.persist();
        return account;
    }

    /** An account that holds its username until its owner follows a claim link or signs in through the university. */
    public Account createUnclaimed(String username, @Nullable String name, @Nullable String email) {
        Account account = named(username);
        account.name = checkedName(name);
        account.email = checkedEmail(email);
        account.persist();
        return account;
    }

    public static String checkedName(@Nullable String name) {
        return Text.optionalLine("The name", name, 200);
    }

    public static String checkedEmail(@Nullable String email) {
        return Text.optionalLine("The email address", email, 254);
    }

    /** Voids the claim and reset links that are out for this account. */
    public void cancelLinks(long accountId) {
        Token.delete("account.id = ?1 and kind = ?2", accountId, Token.Kind.CLAIM);
    }

    /** Also ends every session, token and link, since a password is changed when someone else may know it. */
    void replacePassword(long accountId, String passwordHash) {
        Account.update("passwordHash = ?1 where id = ?2", passwordHash, accountId);
        Token.delete("account.id", accountId);
    }

    private static Account named(String username) {
        Account account = new Account();
        account.username = Usernames.normalise(username);
        Account.named(username).ifPresent(taken -> {
            throw Refusal.conflict(
                    taken.isClaimed()
                            ? "That username is taken. If it is yours, sign in first."
                            : "That username is on a class list. If it is yours, ask your lecturer for your claim link.");
        });
        return account;
    }
}
