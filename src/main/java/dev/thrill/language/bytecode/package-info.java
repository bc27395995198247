/** Compiles Java, and rewrites its classes and those of the JDK so that they count their work. */
package dev.thrill.language.bytecode;
