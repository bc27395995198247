/**
 * Makes the runs that deciding asks for, and checks their answers.
 * It starts processes and places nothing on the ladder.
 */
package dev.thrill.grading.measure;
