/**
 * Which problems a course offers, and which of them earn marks by a deadline.
 * The marks themselves are worked out in {@code submission.marks}.
 */
package dev.thrill.course.assignment;
