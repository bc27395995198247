/**
 * Who someone is: accounts, passwords, tokens and sessions.
 * What they may do depends on their role in a {@code course}.
 */
package dev.thrill.account;
