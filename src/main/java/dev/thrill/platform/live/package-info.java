/** Tells open pages and idle workers that something changed. */
package dev.thrill.platform.live;
