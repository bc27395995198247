/** What an operator sees of the queue and the workers. */
package dev.thrill.platform.monitoring;
