/**
 * Imports a class list, as a learning system exports it.
 * A list is previewed first, and then taken whole or not at all.
 */
package dev.thrill.course.roster;
