/**
 * Compiles Java, and rewrites its classes and those of the JDK so that they count their work.
 * Much of it runs inside the sandbox, beside the program.
 */
package dev.thrill.language.bytecode;
