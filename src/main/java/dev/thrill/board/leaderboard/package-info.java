/**
 * Ranks students by step and then by time, for one problem or a whole course.
 * Every ranking that is shown anywhere comes from {@link Leaderboards}.
 */
package dev.thrill.board.leaderboard;
