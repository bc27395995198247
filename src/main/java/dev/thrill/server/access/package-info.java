/** Holds every request to the rule that its route states. */
package dev.thrill.server.access;
