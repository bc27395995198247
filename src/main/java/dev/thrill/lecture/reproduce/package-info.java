/**
 * Repeats the paper's experiments on this machine, for {@code thrill reproduce}.
 * The result is one page of tables and charts.
 */
package dev.thrill.lecture.reproduce;
