/**
 * Turns an upload into source text in a known language, or says why it cannot.
 * Start at {@link SourceIntake}.
 */
package dev.thrill.language.intake;
