package dev.thrill.account;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Secrets;
import dev.thrill.platform.web.Text;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Hashes and checks passwords with bcrypt. Each call takes about a tenth of a second: hold no transaction over it. */
public final class Passwords {
    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 1_000;

    private Passwords() {}

    /** The hash of a password that someone has just chosen, or a refusal when it is too short or long. */
    public static String hashNew(@Nullable String password) {
        String chosen = Text.required("The password", password);
        if (chosen.length() < MIN_LENGTH || chosen.length() > MAX_LENGTH) {
            throw Refusal.badRequest("A password has " + MIN_LENGTH + " to " + MAX_LENGTH + " characters.");
        }
        return hash(chosen);
    }

    public static String hash(String password) {
        return BcryptUtil.bcryptHash(digest(password));
    }

    /** A password for the server to hand out. */
    public static String generate() {
        return Secrets.legible(20).toLowerCase(Locale.ROOT);
    }

    /** Takes as long without a hash as with one, so that timing does not tell which usernames exist. */
    static boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(password);
            return false;
        }
        return BcryptUtil.matches(digest(password), hash);
    }

    /** bcrypt reads only 72 bytes, and keyboards differ in how they compose an accent. */
    private static String digest(String password) {
        return Secrets.sha256(Normalizer.normalize(password, Normalizer.Form.NFKC));
    }
}
