/**
 * The live demonstration: predict a run, let the audience guess, then race.
 * It runs on the server through {@code hall}, and without one through {@code laptop}.
 */
package dev.thrill.lecture.stage;
