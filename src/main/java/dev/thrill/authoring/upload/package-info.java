/** Takes a problem set through the browser or the API, and has a worker verify it. */
package dev.thrill.authoring.upload;
