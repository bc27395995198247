package dev.thrill.account.university;

import dev.thrill.platform.web.Refusal;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;

/** Gives Quarkus OIDC the one sign-in route and no other, so a provider that is down stops nothing else. */
@ApplicationScoped
class UniversityTenant implements TenantConfigResolver {
    private final UniversitySettings settings;

    UniversityTenant(UniversitySettings settings) {
        this.settings = settings;
    }

    boolean isOn() {
        return settings.issuer().isPresent();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        if (!request.normalizedPath().equals(University.PATH)) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .item(() -> tenant(settings.issuer()
                        .orElseThrow(() -> Refusal.notFound("This server has no university sign-in."))));
    }

    private OidcTenantConfig tenant(String issuer) {
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(issuer)
                .tenantId("university")
                .applicationType(ApplicationType.WEB_APP)
                .clientId(settings.clientId());
        settings.clientSecret().ifPresent(secret -> tenant.credentials(secret));
        return tenant.authentication()
                .scopes("profile", "email")
                .pkceRequired(true)
                .nonceRequired(true)
                .userInfoRequired(true)
                .restorePathAfterRedirect(true)
                .redirectPath(University.PATH)
                .cookiePath(University.PATH)
                .end()
                .build();
    }
}
