package dev.thrill.account;

import dev.thrill.web.Access;
import dev.thrill.web.Redirect;
import dev.thrill.web.Rule;
import io.quarkus.oidc.IdToken;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.UserInfo;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.json.JsonString;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The end of the OpenID Connect code flow, where the provider's session is exchanged for one of ours. */
@Path(University.PATH)
@Access(Rule.PUBLIC)
public class UniversityPages {
    @Inject
    @IdToken
    JsonWebToken idToken;

    private final UserInfo userInfo;
    private final OidcSession providerSession;
    private final UniversitySettings settings;
    private final University university;
    private final Sessions sessions;

    UniversityPages(
            UserInfo userInfo,
            OidcSession providerSession,
            UniversitySettings settings,
            University university,
            Sessions sessions) {
        this.userInfo = userInfo;
        this.providerSession = providerSession;
        this.settings = settings;
        this.university = university;
        this.sessions = sessions;
    }

    @GET
    @Authenticated
    public Response signIn(@RestQuery @Nullable String next) {
        University.Identity identity = new University.Identity(
                idToken.getIssuer() + " " + idToken.getSubject(),
                claim(settings.usernameClaim()).orElse(null),
                claim("name").orElse(""),
                claim("email").orElse(""));
        // Left in place, its cookie would sign the next person at this browser in without asking.
        providerSession.logout().await().indefinitely();
        return sessions.begin(university.accountOf(identity), Redirect.local(next));
    }

    /** Providers differ in which of the two they put a claim in. */
    private Optional<String> claim(String name) {
        return Optional.ofNullable(idToken.<Object>getClaim(name))
                .or(() -> Optional.ofNullable(userInfo.get(name)))
                .map(value -> value instanceof JsonString text ? text.getString() : value.toString());
    }
}
