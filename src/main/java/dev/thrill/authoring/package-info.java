/**
 * Writing a thrill: scaffolding a problem set, and verifying that it grades fairly.
 * Sending one to a server is in {@code authoring.upload}.
 */
package dev.thrill.authoring;
