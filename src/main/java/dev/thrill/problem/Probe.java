package dev.thrill.problem;

import java.util.List;

/**
 * A few inputs, the same for every program, made to tell two neighbouring steps apart.
 *
 * @param variable {@code n}, with which parameters may rise too, or else the one parameter that differs
 * @param about completes a sentence, such as "on text in which everything repeats"
 */
public record Probe(String name, String variable, String about, List<InputSpec> points) {}
