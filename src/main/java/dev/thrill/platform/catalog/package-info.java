/**
 * The problems that this server can grade: those that came with it, and verified uploads.
 * Courses choose from it, and {@code authoring} adds to it.
 */
package dev.thrill.platform.catalog;
