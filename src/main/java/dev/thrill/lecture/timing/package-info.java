/** Times one program on one input, and predicts how long a larger one will take. */
package dev.thrill.lecture.timing;
