/** The pages and routes for signing in, and for one's own account and tokens. */
package dev.thrill.account.signin;
