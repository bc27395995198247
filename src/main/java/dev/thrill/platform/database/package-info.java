/**
 * PostgreSQL: starting the embedded one, and backing up and restoring either kind.
 * Entities live with their features, not here.
 */
package dev.thrill.platform.database;
