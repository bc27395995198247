/**
 * The leaderboard for a lecture hall's screen.
 * It needs no login, so it shows only what is public.
 */
package dev.thrill.board.projector;
