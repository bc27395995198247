/** A program's text, and what can be told from it alone. */
package dev.thrill.language.text;
