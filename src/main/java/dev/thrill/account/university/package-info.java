/**
 * Signing in through a university's OpenID Connect provider.
 * It decides which claims to believe, and which account they stand for.
 */
package dev.thrill.account.university;
