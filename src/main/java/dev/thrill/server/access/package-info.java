/**
 * Holds every request to the rule that its route states.
 * A route that states none is refused.
 */
package dev.thrill.server.access;
