package dev.thrill.climb;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;

/** What the bar at the top of every page says about the reader. */
@Named
@ApplicationScoped
public class Masthead {
    private final SecurityIdentity identity;

    Masthead(SecurityIdentity identity) {
        this.identity = identity;
    }

    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    public boolean admin() {
        return identity.hasRole("admin");
    }

    public String username() {
        return identity.getPrincipal().getName();
    }
}
