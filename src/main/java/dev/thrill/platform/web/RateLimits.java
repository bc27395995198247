package dev.thrill.platform.web;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Rates past which the server answers 429. They are far above what a class behind one address needs. */
@ConfigMapping(prefix = "thrill.limits")
public interface RateLimits {
    /** Wrong passwords for one username from one address, in 15 minutes. */
    @WithDefault("20")
    int failedLogins();

    /** Wrong passwords for one username from all addresses, in 15 minutes. */
    @WithDefault("100")
    int failedLoginsAnywhere();

    /** Accounts made by join code from one address, in an hour. */
    @WithDefault("5000")
    int newAccounts();

    /** Uploads by one person in an hour. */
    @WithDefault("2000")
    int uploads();

    /** One person's submissions that are not yet graded. */
    @WithDefault("500")
    int waitingSubmissions();
}
