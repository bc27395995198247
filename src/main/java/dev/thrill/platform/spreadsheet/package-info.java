/** Reads CSV and workbooks as people save them, and writes CSV. */
package dev.thrill.platform.spreadsheet;
