package dev.thrill.account;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a name and an address that staff give compare with an account's. A username alone proves nothing. */
public enum IdentityMatch {
    /** Both were given, and both are the account's. */
    SAME,
    /** Whatever was given is the account's, but not both were given. */
    UNSTATED,
    /** Nothing differs, but the account lacks something that was given. */
    UNKNOWN,
    DIFFERENT;

    public static IdentityMatch of(Account account, @Nullable String name, @Nullable String email) {
        IdentityMatch byName = compare(account.name, name);
        IdentityMatch byEmail = compare(account.email, email);
        return byName.compareTo(byEmail) > 0 ? byName : byEmail;
    }

    /** Whether something was given that the account does not bear out. */
    public boolean isDoubtful() {
        return this == UNKNOWN || this == DIFFERENT;
    }

    private static IdentityMatch compare(String stored, @Nullable String given) {
        if (given == null || given.isBlank()) {
            return UNSTATED;
        }
        if (stored.isBlank()) {
            return UNKNOWN;
        }
        return plain(stored).equals(plain(given)) ? SAME : DIFFERENT;
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }
}
