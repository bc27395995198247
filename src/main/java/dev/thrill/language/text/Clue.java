package dev.thrill.language.text;

/** A line that may be why a program failed, and a sentence or two on it for its author. */
public record Clue(int line, String words) {}
