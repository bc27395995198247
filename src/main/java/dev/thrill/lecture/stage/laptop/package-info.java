/**
 * The stage with no server or database, for {@code thrill stage}.
 * It listens on loopback, and keeps performances as files.
 */
package dev.thrill.lecture.stage.laptop;
