package dev.thrill.account.signin;

import dev.thrill.account.Account;
import dev.thrill.account.OwnAccount;
import dev.thrill.account.Sessions;
import dev.thrill.account.Token;
import dev.thrill.account.Tokens;
import dev.thrill.account.Visitor;
import dev.thrill.account.university.University;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/account")
@Access(Rule.SIGNED_IN)
@Produces(Html.MEDIA_TYPE)
public class AccountPages {
    @CheckedTemplate(basePath = "account/signin")
    static class Templates {
        static native TemplateInstance account(Account account, Page<Token> tokens, @Nullable String universityPath);
    }

    private static final Map<String, String> DONE = Map.of(
            "name", "Your name is saved.",
            "password", "Your password is changed. Your other sessions and all your tokens have ended.",
            "revoked", "The token is revoked.");

    private final Visitor visitor;
    private final OwnAccount own;
    private final Tokens tokens;
    private final Sessions sessions;
    private final University university;

    AccountPages(Visitor visitor, OwnAccount own, Tokens tokens, Sessions sessions, University university) {
        this.visitor = visitor;
        this.own = own;
        this.tokens = tokens;
        this.sessions = sessions;
        this.university = university;
    }

    @GET
    public TemplateInstance show(@BeanParam Paging paging, @RestQuery @DefaultValue("") String done) {
        return page(paging).data("done", DONE.get(done));
    }

    @POST
    @Path("/name")
    public Response rename(@RestForm @Nullable String name) {
        return attempt(() -> {
            own.rename(name);
            return Redirect.to("/account?done=name");
        });
    }

    @POST
    @Path("/password")
    public Response changePassword(@RestForm @Nullable String currentPassword, @RestForm @Nullable String password) {
        return attempt(() -> {
            own.changePassword(currentPassword, password);
            return sessions.begin(visitor.account(), "/account?done=password");
        });
    }

    @POST
    @Path("/tokens")
    public Response issueToken(@RestForm @Nullable String label) {
        return attempt(() -> {
            String secret = tokens.issueForApi(visitor.account(), label).token();
            return Html.withSecret(page(new Paging()).data("secret", secret));
        });
    }

    @POST
    @Path("/tokens/{id}/revoke")
    public Response revokeToken(@RestPath long id) {
        tokens.revoke(visitor.id(), id);
        return Redirect.to("/account?done=revoked");
    }

    private Response attempt(Supplier<Response> action) {
        return Html.attempt(action, reason -> page(new Paging()).data("error", reason));
    }

    private TemplateInstance page(Paging paging) {
        return Templates.account(
                visitor.account(),
                paging.of(tokens.forApi(visitor.id())),
                university.connectPath("/account").orElse(null));
    }
}
