/**
 * What spans every feature of the server.
 * It may use any of them, and none of them uses it.
 */
package dev.thrill.server;
