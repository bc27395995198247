/**
 * Fills a course with a made-up class, for {@code thrill serve --demo}.
 * Its submissions are graded like any others.
 */
package dev.thrill.server.demo;
