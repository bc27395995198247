package dev.thrill.account.university;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.Converter;
import org.jspecify.annotations.Nullable;

/** The OpenID Connect provider for university sign-in, which is off until an issuer is given. */
@ConfigMapping(prefix = "thrill.oidc")
public interface UniversitySettings {
    Optional<String> issuer();

    @WithDefault("thrill")
    String clientId();

    Optional<String> clientSecret();

    /** The claim that holds what rosters call the username. People must not be able to choose any but the default. */
    @WithDefault(UniversityClaims.PREFERRED_USERNAME)
    String usernameClaim();

    /** If given, only people of these domains may sign in, and {@code user@domain} is the roster's {@code user}. */
    Optional<List<@WithConverter(Domain.class) String>> domains();

    /** Whether only the provider's admins can set usernames and addresses, so that neither needs verifying. */
    @WithDefault("false")
    boolean trustClaims();

    /** Stops the server at a mistyped domain, which would otherwise shut everyone out. */
    final class Domain implements Converter<String> {
        private static final long serialVersionUID = 1L;

        @Override
        public @Nullable String convert(String value) {
            String domain = value.strip().toLowerCase(Locale.ROOT);
            if (domain.isEmpty()) {
                return null;
            }
            if (!domain.matches("[a-z0-9][a-z0-9.-]{0,252}")) {
                throw new IllegalArgumentException("THRILL_OIDC_DOMAINS takes domains such as example.edu, of up to 253"
                        + " characters, with commas between them and no @ or *. This is not one: " + value);
            }
            return domain;
        }
    }
}
