/** Which problems a course offers, and which of them earn marks by a deadline. */
package dev.thrill.course.assignment;
