/** The leaderboard for a lecture hall's screen. */
package dev.thrill.board.projector;
