/**
 * Who is in a course, and what is set for them.
 * This package holds what its parts share: the course, its members, its problems and its log.
 */
package dev.thrill.course;
