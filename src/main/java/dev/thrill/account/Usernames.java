package dev.thrill.account;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Usernames are ASCII and stored in lower case, so that no two look alike. An email address is a valid one. */
public final class Usernames {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9._@+'-]{0,99}");

    private Usernames() {}

    /** The stored form of a username, or empty when the text is not one. */
    public static Optional<String> valid(String text) {
        return Optional.of(text.strip()).filter(VALID.asMatchPredicate()).map(name -> name.toLowerCase(Locale.ROOT));
    }

    /** The stored form of a username, or a refusal that states the rule. */
    public static String normalise(@Nullable String text) {
        return valid(Text.required("The username", text))
                .orElseThrow(() -> Refusal.badRequest("A username has 1 to 100 characters: letters from a to z, digits"
                        + " and _, and after the first also . - + ' and @."));
    }
}
