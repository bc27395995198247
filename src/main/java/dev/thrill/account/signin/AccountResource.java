package dev.thrill.account.signin;

import dev.thrill.account.Account;
import dev.thrill.account.ClaimLinks;
import dev.thrill.account.OwnAccount;
import dev.thrill.account.Visitor;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/account")
@Tag(name = "Accounts")
@Access(Rule.SIGNED_IN)
@Produces(MediaType.APPLICATION_JSON)
public class AccountResource {
    public record AccountDetails(String username, String name, String email, boolean admin) {
        public static AccountDetails of(Account account) {
            return new AccountDetails(account.username, account.name, account.email, account.admin);
        }
    }

    public record NameChange(@Nullable String name) {}

    public record PasswordChange(
            @Nullable String currentPassword, @Nullable String password) {}

    public record Claim(@Nullable String secret, @Nullable String password) {}

    private final Visitor visitor;
    private final OwnAccount own;
    private final ClaimLinks claimLinks;

    AccountResource(Visitor visitor, OwnAccount own, ClaimLinks claimLinks) {
        this.visitor = visitor;
        this.own = own;
        this.claimLinks = claimLinks;
    }

    @GET
    @Operation(summary = "Read your account")
    public AccountDetails read() {
        return AccountDetails.of(visitor.account());
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change your name")
    public AccountDetails rename(@Nullable NameChange body) {
        return AccountDetails.of(
                own.rename(Text.required("The name", Text.body(body).name())));
    }

    @PUT
    @Path("/password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change your password, which ends all your sessions and tokens")
    public void changePassword(@Nullable PasswordChange body) {
        PasswordChange change = Text.body(body);
        own.changePassword(change.currentPassword(), change.password());
    }

    @POST
    @SecurityRequirements
    @Path("/claim")
    @Access(Rule.PUBLIC)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set a password with the secret that ends a claim or reset link")
    public AccountDetails claim(@Nullable Claim body) {
        Claim claim = Text.body(body);
        return AccountDetails.of(claimLinks.redeem(Text.required("The secret", claim.secret()), claim.password()));
    }
}
