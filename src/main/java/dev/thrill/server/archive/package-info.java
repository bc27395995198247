/**
 * Exports all that a course holds, and erases a student or a course.
 * An export names its columns one by one, so that no secret gets out.
 */
package dev.thrill.server.archive;
