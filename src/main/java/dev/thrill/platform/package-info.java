/**
 * What the features share: storage, the queue, live updates and the web's plumbing.
 * It knows nothing of accounts, courses or submissions.
 */
package dev.thrill.platform;
