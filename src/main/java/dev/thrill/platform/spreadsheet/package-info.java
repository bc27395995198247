/**
 * Reads CSV and workbooks as people save them, and writes CSV.
 * It knows rows and cells, not what they mean.
 */
package dev.thrill.platform.spreadsheet;
