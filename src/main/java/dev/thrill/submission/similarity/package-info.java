/**
 * Finds programs that are alike, with JPlag in the sandbox.
 * What it finds are leads for staff, and change no mark.
 */
package dev.thrill.submission.similarity;
