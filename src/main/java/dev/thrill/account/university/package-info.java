/** Signing in through a university's OpenID Connect provider. */
package dev.thrill.account.university;
