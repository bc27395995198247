/**
 * A program's way from upload to reviewed report.
 * This package takes and stores submissions; its parts grade, show, review and mark them.
 */
package dev.thrill.submission;
