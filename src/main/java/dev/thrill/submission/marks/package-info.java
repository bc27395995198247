/** What submissions earn, and getting those marks into a learning system's gradebook. */
package dev.thrill.submission.marks;
