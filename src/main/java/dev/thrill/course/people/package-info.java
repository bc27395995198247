/** Joining a course, and its members, groups and leaderboard names. */
package dev.thrill.course.people;
