/**
 * A student's side of the API, for {@code thrill login} and {@code thrill submit}.
 * It reaches the server only over HTTP.
 */
package dev.thrill.cli.client;
