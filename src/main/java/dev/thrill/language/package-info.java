/**
 * Compiles, runs and counts the work of a program in each language.
 * A language implements {@link Language} and is listed in {@link Languages}.
 */
package dev.thrill.language;
