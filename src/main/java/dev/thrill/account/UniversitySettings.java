package dev.thrill.account;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The OpenID Connect provider for university sign-in, which is off until an issuer is given. */
@ConfigMapping(prefix = "thrill.oidc")
public interface UniversitySettings {
    Optional<String> issuer();

    @WithDefault("thrill")
    String clientId();

    Optional<String> clientSecret();

    /** The claim that holds what rosters call the username. People must not be able to choose its value. */
    @WithDefault("preferred_username")
    String usernameClaim();
}
