package dev.thrill.submission.review;

import dev.thrill.account.Account;

/** Whose work it is, as staff see them. */
public record Author(String username, String name) {
    public static Author of(Account account) {
        return new Author(account.username, account.name.isEmpty() ? account.username : account.name);
    }
}
