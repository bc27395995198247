package dev.thrill.account.university;

import dev.thrill.account.Account;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What may be believed of someone whom the provider has signed in. Usernames and addresses are in lower case.
 *
 * @param id the issuer and subject, which alone outlast a change of username
 * @param username {@code user} or {@code user@domain}; null when there is none, or it is an unverified address
 * @param usernameIsFixed whether its owner cannot have chosen it
 * @param verifiedEmail empty when the provider vouches for none
 * @param addresses those that can bear out the username
 * @param domainIsListed whether the admin has listed the domains, this one among them
 */
record UniversityIdentity(
        String id,
        @Nullable String username,
        boolean usernameIsFixed,
        String name,
        String verifiedEmail,
        Set<String> addresses,
        boolean domainIsListed) {
    /** The part before the @, or all of a name that has none. */
    static String localPart(String address) {
        return address.replaceFirst("@[^@]*$", "");
    }

    /** Whether there is enough to hand over an unclaimed account that the username points to. */
    boolean bearsOut(Account account) {
        if (usernameIsFixed && account.username.equals(username)) {
            return true;
        }
        if (!account.email.isEmpty()) {
            return addresses.contains(account.email.toLowerCase(Locale.ROOT));
        }
        return addresses.stream()
                .anyMatch(address ->
                        address.equals(username) || localPart(address).equals(username));
    }
}
