/** The live demonstration: predict a run, let the audience guess, then race. */
package dev.thrill.lecture.stage;
