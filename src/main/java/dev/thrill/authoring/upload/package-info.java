/**
 * Takes a problem set through the browser or the API, and has a worker verify it.
 * Only a verified version enters the catalog.
 */
package dev.thrill.authoring.upload;
