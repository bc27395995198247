/**
 * Joining a course, and its members, groups and leaderboard names.
 * Adding a whole class from a file is in {@code course.roster}.
 */
package dev.thrill.course.people;
