package dev.thrill.account.university;

import dev.thrill.account.Account;
import dev.thrill.account.Sessions;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import io.quarkus.oidc.IdToken;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.UserInfo;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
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
    private final UniversityClaims claims;
    private final University university;
    private final Sessions sessions;

    UniversityPages(
            UserInfo userInfo,
            OidcSession providerSession,
            UniversityClaims claims,
            University university,
            Sessions sessions) {
        this.userInfo = userInfo;
        this.providerSession = providerSession;
        this.claims = claims;
        this.university = university;
        this.sessions = sessions;
    }

    @GET
    @Authenticated
    public Response signIn(@RestQuery @Nullable String next, @RestQuery @Nullable String connect) {
        // Left in place, its cookie would sign the next person at this browser in without asking.
        providerSession.logout().await().indefinitely();
        UniversityIdentity identity =
                claims.read(new UniversityClaims.Claims(idToken.getIssuer(), idToken.getSubject(), this::claim));
        Account account = connect == null ? university.accountOf(identity) : university.connect(identity, connect);
        return sessions.begin(account, Redirect.local(next));
    }

    /** Providers differ in which of the two they put a claim in. */
    private Optional<String> claim(String name) {
        return Optional.ofNullable(idToken.<Object>getClaim(name))
                .or(() -> Optional.ofNullable(userInfo.get(name)))
                .filter(value -> !JsonValue.NULL.equals(value))
                .map(value -> value instanceof JsonString text ? text.getString() : value.toString());
    }
}
