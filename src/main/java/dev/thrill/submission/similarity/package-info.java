/** Finds programs that are alike, with JPlag in the sandbox. */
package dev.thrill.submission.similarity;
