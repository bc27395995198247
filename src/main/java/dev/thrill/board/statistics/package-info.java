/**
 * A whole class's results on one problem, as charts for staff.
 * It sees through a freeze.
 */
package dev.thrill.board.statistics;
