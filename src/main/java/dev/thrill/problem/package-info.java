/**
 * Loads a problem set from its folders, and names its mistakes.
 * Start at {@link ProblemSets}, which gives a {@link Problem}.
 */
package dev.thrill.problem;
