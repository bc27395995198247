/**
 * The student's pages: the ladder, the editor, a submission and earlier attempts.
 * Staff's pages for the same submissions are in {@code submission.review}.
 */
package dev.thrill.submission.student;
