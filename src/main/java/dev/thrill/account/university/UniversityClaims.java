package dev.thrill.account.university;

import dev.thrill.account.Usernames;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Decides how much of what a provider claims can be believed, and turns away other domains. */
@ApplicationScoped
class UniversityClaims {
    static final String PREFERRED_USERNAME = "preferred_username";
    private static final String EMAIL = "email";
    private static final String EMAIL_VERIFIED = "email_verified";
    private static final String ENTRA_EMAIL_VERIFIED = "xms_edov";
    private static final String GOOGLE_ORGANISATION = "hd";
    private static final Set<String> GOOGLE = Set.of("https://accounts.google.com", "accounts.google.com");

    /** One sign-in's claims, by name. */
    record Claims(String issuer, String subject, Function<String, Optional<String>> values) {
        /** In lower case; empty when absent. */
        String plain(String name) {
            return values.apply(name).orElse("").strip().toLowerCase(Locale.ROOT);
        }

        boolean has(String name) {
            return !plain(name).isEmpty();
        }
    }

    private enum Verification {
        VERIFIED,
        UNSTATED,
        UNVERIFIED
    }

    private final UniversitySettings settings;

    UniversityClaims(UniversitySettings settings) {
        this.settings = settings;
    }

    UniversityIdentity read(Claims claims) {
        String source = emailStandsIn(claims) ? EMAIL : settings.usernameClaim();
        String username = claims.plain(source);
        String email = claims.plain(EMAIL);
        Verification verification = verification(claims);
        boolean unverified = source.equals(EMAIL)
                ? verification != Verification.VERIFIED
                : username.equals(email) && verification == Verification.UNVERIFIED;
        boolean fixed = settings.trustClaims() || !source.equals(PREFERRED_USERNAME);

        Set<String> addresses = new HashSet<>();
        if (!email.isEmpty() && !unverified && verification != Verification.UNVERIFIED) {
            addresses.add(email);
        }
        // Where a provider says which address it has verified, a username that looks like another proves nothing.
        // Entra ID does not say, and its usernames are in domains that the organisation has proved to own.
        if (username.contains("@") && !unverified && (fixed || !claims.has(EMAIL_VERIFIED))) {
            addresses.add(username);
        }
        settings.domains().ifPresent(allowed -> checkDomain(allowed, claims, username, addresses));
        return new UniversityIdentity(
                claims.issuer() + " " + claims.subject(),
                unverified ? null : Usernames.valid(username).orElse(null),
                fixed,
                Text.tidy(claims.values().apply("name").orElse(""), 200),
                verification == Verification.VERIFIED ? Text.tidy(email, 254) : "",
                addresses,
                settings.domains().isPresent());
    }

    /** Google has no usernames. */
    private boolean emailStandsIn(Claims claims) {
        return settings.usernameClaim().equals(PREFERRED_USERNAME) && !claims.has(PREFERRED_USERNAME);
    }

    private Verification verification(Claims claims) {
        // Anyone can open a personal Google account under an address that they once held, and it stays "verified".
        boolean needsOrganisation = emailStandsIn(claims)
                || (GOOGLE.contains(claims.issuer()) && !claims.plain(EMAIL).endsWith("@gmail.com"));
        if (needsOrganisation && !claims.has(GOOGLE_ORGANISATION)) {
            return Verification.UNVERIFIED;
        }
        if (settings.trustClaims()) {
            return Verification.VERIFIED;
        }
        return switch (claims.plain(claims.has(EMAIL_VERIFIED) ? EMAIL_VERIFIED : ENTRA_EMAIL_VERIFIED)) {
            case "true", "1" -> Verification.VERIFIED;
            case "" -> Verification.UNSTATED;
            default -> Verification.UNVERIFIED;
        };
    }

    private static void checkDomain(List<String> allowed, Claims claims, String username, Set<String> addresses) {
        boolean belongs = addresses.stream().anyMatch(address -> isAt(allowed, address))
                && (!username.contains("@") || isAt(allowed, username))
                && (!claims.has(GOOGLE_ORGANISATION) || allowed.contains(claims.plain(GOOGLE_ORGANISATION)));
        if (!belongs) {
            throw Refusal.forbidden("This server takes only university accounts with a verified address at "
                    + String.join(" or ", allowed) + ". Sign in with that one, and not with a personal account.");
        }
    }

    private static boolean isAt(List<String> domains, String address) {
        return domains.stream().anyMatch(domain -> address.endsWith("@" + domain));
    }
}
