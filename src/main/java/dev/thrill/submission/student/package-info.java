/** The student's pages: the ladder, the editor, a submission and earlier attempts. */
package dev.thrill.submission.student;
