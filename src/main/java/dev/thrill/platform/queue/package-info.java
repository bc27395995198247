/**
 * Background work, kept in the database and taken in turns by workers.
 * A feature adds a kind of work by implementing {@link JobHandler}.
 */
package dev.thrill.platform.queue;
