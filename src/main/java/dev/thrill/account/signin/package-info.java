/**
 * The pages and routes for signing in, and for one's own account and tokens.
 * Signing in through a university is in {@code account.university}.
 */
package dev.thrill.account.signin;
