/** A whole class's results on one problem, as charts for staff. */
package dev.thrill.board.statistics;
