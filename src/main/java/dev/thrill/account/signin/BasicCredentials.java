package dev.thrill.account.signin;

import dev.thrill.platform.web.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The username and password in an {@code Authorization: Basic} header. */
record BasicCredentials(String username, String password) {
    private static final Pattern HEADER = Pattern.compile("(?i)Basic +([A-Za-z0-9+/=]+) *");

    static BasicCredentials parse(@Nullable String header) {
        Matcher basic = HEADER.matcher(Objects.requireNonNullElse(header, ""));
        String pair = basic.matches() ? decode(basic.group(1)) : "";
        int colon = pair.indexOf(':');
        if (colon < 0) {
            throw Refusal.unauthorized("Send your username and password as Basic credentials, as curl -u NAME does.");
        }
        return new BasicCredentials(pair.substring(0, colon), pair.substring(colon + 1));
    }

    /** curl sends UTF-8, and Python's requests sends Latin-1. */
    private static String decode(String base64) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            String text = new String(bytes, StandardCharsets.UTF_8);
            return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
                    ? text
                    : new String(bytes, StandardCharsets.ISO_8859_1);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }

    @Override
    public String toString() {
        return username;
    }
}
