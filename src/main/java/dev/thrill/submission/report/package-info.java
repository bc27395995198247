/**
 * Makes a report ready to show: its wording, charts and CSV.
 * The report itself comes from {@code grading}.
 */
package dev.thrill.submission.report;
