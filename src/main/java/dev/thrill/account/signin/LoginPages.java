package dev.thrill.account.signin;

import dev.thrill.account.Account;
import dev.thrill.account.ClaimLinks;
import dev.thrill.account.Logins;
import dev.thrill.account.Sessions;
import dev.thrill.account.university.University;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@Access(Rule.PUBLIC)
@Produces(Html.MEDIA_TYPE)
public class LoginPages {
    @CheckedTemplate(basePath = "account/signin")
    static class Templates {
        static native TemplateInstance login(
                String next, @Nullable String username, @Nullable String universityPath, @Nullable String error);

        static native TemplateInstance claim(String key, Account account, @Nullable String error);
    }

    private final Logins logins;
    private final Sessions sessions;
    private final ClaimLinks claimLinks;
    private final University university;

    LoginPages(Logins logins, Sessions sessions, ClaimLinks claimLinks, University university) {
        this.logins = logins;
        this.sessions = sessions;
        this.claimLinks = claimLinks;
        this.university = university;
    }

    @GET
    @Path("login")
    public TemplateInstance loginForm(@RestQuery @Nullable String next) {
        return form(next, null, null);
    }

    @POST
    @Path("login")
    public Response login(
            @RestForm @Nullable String username, @RestForm @Nullable String password, @RestForm @Nullable String next) {
        return Html.attempt(
                () -> sessions.begin(logins.check(username, password), Redirect.local(next)),
                reason -> form(next, username, reason));
    }

    @POST
    @Path("logout")
    public Response logout() {
        return sessions.end();
    }

    /** Opening a link does not use it up, since mail scanners open links too. */
    @GET
    @Path("claim/{secret}")
    public TemplateInstance claimForm(@RestPath String secret) {
        return Templates.claim(secret, claimLinks.owner(secret), null);
    }

    @POST
    @Path("claim/{secret}")
    public Response claim(@RestPath String secret, @RestForm @Nullable String password) {
        return Html.attempt(
                () -> sessions.begin(claimLinks.redeem(secret, password), "/"),
                reason -> Templates.claim(secret, claimLinks.owner(secret), reason));
    }

    private TemplateInstance form(@Nullable String next, @Nullable String username, @Nullable String error) {
        String path = Redirect.local(next);
        return Templates.login(path, username, university.signInPath(path).orElse(null), error);
    }
}
