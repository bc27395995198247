/**
 * Times one program on one input, and predicts how long a larger one will take.
 * It is all of {@code thrill run}, and what the stage and the experiments are built on.
 */
package dev.thrill.lecture.timing;
