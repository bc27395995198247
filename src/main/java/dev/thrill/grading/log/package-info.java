/** The run log, which is all that passes between measuring and deciding. */
package dev.thrill.grading.log;
