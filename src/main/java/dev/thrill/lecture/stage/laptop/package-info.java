/** The stage with no server or database, for {@code thrill stage}. */
package dev.thrill.lecture.stage.laptop;
