/**
 * Tells open pages and idle workers that something changed.
 * The news goes through PostgreSQL, so it reaches every server.
 */
package dev.thrill.platform.live;
