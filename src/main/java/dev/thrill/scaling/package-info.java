/**
 * The arithmetic of growth, placement on a ladder and forecasts.
 * It starts no process and reads no clock.
 */
package dev.thrill.scaling;
