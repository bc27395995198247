/**
 * What an operator sees of the queue and the workers.
 * The same figures are a page, JSON and Prometheus metrics.
 */
package dev.thrill.platform.monitoring;
