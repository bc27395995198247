/** What staff see of a class's submissions, and what they decide about one. */
package dev.thrill.submission.review;
