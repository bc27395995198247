/** Ranks students by step and then by time, for one problem or a whole course. */
package dev.thrill.board.leaderboard;
