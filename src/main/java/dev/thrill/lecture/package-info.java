/**
 * The paper, performed: running the reference methods in front of an audience.
 * Nothing here is graded or marked.
 */
package dev.thrill.lecture;
