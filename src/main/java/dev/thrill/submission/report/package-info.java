/** Makes a report ready to show: its wording, charts and CSV. */
package dev.thrill.submission.report;
