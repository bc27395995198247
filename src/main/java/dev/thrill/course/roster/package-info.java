/** Imports a class list, as a learning system exports it. */
package dev.thrill.course.roster;
