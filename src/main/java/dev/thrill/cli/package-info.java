/**
 * The commands, each named in {@link Thrill}.
 * Only {@code serve} and {@code worker} start Quarkus.
 */
package dev.thrill.cli;
