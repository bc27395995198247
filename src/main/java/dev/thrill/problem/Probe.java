package dev.thrill.problem;

import java.util.List;

/**
 * A few inputs, the same for every program, made to tell two neighbouring steps apart.
 *
 * @param variable {@code n} or the one parameter that differs between the points
 * @param about completes a sentence, such as "on text in which everything repeats"
 */
public record Probe(String name, String variable, String about, List<InputSpec> points) {}
