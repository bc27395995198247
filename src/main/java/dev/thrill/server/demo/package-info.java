/** Fills a course with a made-up class, for {@code thrill serve --demo}. */
package dev.thrill.server.demo;
