/**
 * Runs one confined process and says what it used.
 * It knows nothing of languages or problems. Start at {@link Sandbox}.
 */
package dev.thrill.sandbox;
