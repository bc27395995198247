package dev.thrill.account.signin;

import dev.thrill.account.Logins;
import dev.thrill.account.Tokens;
import dev.thrill.account.Visitor;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/tokens")
@Tag(name = "Accounts")
@Access(Rule.SIGNED_IN)
@Produces(MediaType.APPLICATION_JSON)
public class TokenResource {
    public record TokenSummary(long id, String label, Instant createdAt) {}

    private final Logins logins;
    private final Tokens tokens;
    private final Visitor visitor;

    TokenResource(Logins logins, Tokens tokens, Visitor visitor) {
        this.logins = logins;
        this.tokens = tokens;
        this.visitor = visitor;
    }

    @POST
    @Access(Rule.PUBLIC)
    @SecurityRequirement(name = "basic")
    @Operation(summary = "Exchange a username and password for a token")
    public Tokens.Issued issue(@Context HttpServerRequest request, @RestQuery @Nullable String label) {
        BasicCredentials credentials = BasicCredentials.parse(request.getHeader(HttpHeaders.AUTHORIZATION));
        return tokens.issueForApi(logins.check(credentials.username(), credentials.password()), label);
    }

    @GET
    @Operation(summary = "List your tokens")
    public Page<TokenSummary> list(@BeanParam Paging paging) {
        return paging.of(tokens.forApi(visitor.id()))
                .map(token -> new TokenSummary(token.id, token.label, token.createdAt));
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Revoke one of your tokens")
    public void revoke(@RestPath long id) {
        tokens.revoke(visitor.id(), id);
    }
}
