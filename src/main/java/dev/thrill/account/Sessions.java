package dev.thrill.account;

import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Secrets;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;

/** Browser sessions: a token in a cookie that scripts cannot read and other sites cannot post with. */
@ApplicationScoped
public class Sessions {
    public static final String COOKIE = "thrill_session";

    private static final Duration LIFETIME = Duration.ofDays(14);

    private final Tokens tokens;
    private final RoutingContext context;

    Sessions(Tokens tokens, RoutingContext context) {
        this.tokens = tokens;
        this.context = context;
    }

    /** Signs this browser in, in place of whoever was, and sends it to the path. */
    public Response begin(Account account, String path) {
        secret().ifPresent(tokens::revoke);
        tokens.dropExpired();
        String secret = tokens.issue(account, Token.Kind.SESSION, "", LIFETIME).token();
        return redirect(path, secret, NewCookie.DEFAULT_MAX_AGE);
    }

    public Optional<Account> owner() {
        return secret().flatMap(secret -> tokens.owner(secret, Token.Kind.SESSION));
    }

    /** A value that only this session's own pages can know, and that does not give the session away. */
    public Optional<String> proof() {
        return secret().map(secret -> Secrets.sha256("proof " + secret));
    }

    public Response end() {
        secret().ifPresent(tokens::revoke);
        return redirect("/login", "", 0);
    }

    private Optional<String> secret() {
        return Optional.ofNullable(context.request().getCookie(COOKIE)).map(cookie -> cookie.getValue());
    }

    private Response redirect(String path, String secret, int maxAge) {
        NewCookie cookie = new NewCookie.Builder(COOKIE)
                .value(secret)
                .path("/")
                .maxAge(maxAge)
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure("https".equals(context.request().scheme()))
                .build();
        return Response.fromResponse(Redirect.to(path)).cookie(cookie).build();
    }
}
