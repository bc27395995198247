/** Turns an upload into source text in a known language, or says why it cannot. */
package dev.thrill.language.intake;
