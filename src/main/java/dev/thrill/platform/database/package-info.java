/** PostgreSQL: starting the embedded one, and backing up and restoring either kind. */
package dev.thrill.platform.database;
