/**
 * Source in, report out: {@link Grader} measures until deciding has what it needs.
 * The types that callers see, such as {@link Report}, stand here.
 */
package dev.thrill.grading;
