/**
 * The class at a glance.
 * It reads results, and changes none.
 */
package dev.thrill.board;
