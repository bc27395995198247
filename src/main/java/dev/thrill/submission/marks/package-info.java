/**
 * What submissions earn, and getting those marks into a learning system's gradebook.
 * Marks are worked out when asked for; only overrides are stored.
 */
package dev.thrill.submission.marks;
