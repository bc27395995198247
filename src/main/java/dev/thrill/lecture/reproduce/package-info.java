/** Repeats the paper's experiments on this machine, for {@code thrill reproduce}. */
package dev.thrill.lecture.reproduce;
