/**
 * What staff see of a class's submissions, and what they decide about one.
 * It holds the grid, the review queue, comments and the staff log.
 */
package dev.thrill.submission.review;
