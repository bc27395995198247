/** Background work, kept in the database and taken in turns by workers. */
package dev.thrill.platform.queue;
