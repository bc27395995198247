/** What is found or built once for a machine to compile, run and count programs. */
package dev.thrill.language.tools;
