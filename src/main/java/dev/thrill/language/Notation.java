package dev.thrill.language;

import java.util.List;

/**
 * How a language is named and known.
 *
 * @param endings of its files, the usual one first
 * @param editorMode Ace's name for it
 * @param parser JPlag's name for it. Languages that share one are compared with each other
 * @param signs patterns that its programs show, over trimmed lines with single spaces. Bound their repeats, so that no
 *     text makes them slow
 */
public record Notation(
        String id, String name, List<String> endings, String editorMode, String parser, List<String> signs) {}
