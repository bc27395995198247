/** Exports all that a course holds, and erases a student or a course. */
package dev.thrill.server.archive;
