/** The problems that this server can grade: those that came with it, and verified uploads. */
package dev.thrill.platform.catalog;
