/** A student's side of the API, for {@code thrill login} and {@code thrill submit}. */
package dev.thrill.cli.client;
