package dev.thrill.platform.web;

import java.util.List;
import java.util.function.Function;

/**
 * One page of a list.
 *
 * @param page counted from 1
 * @param more whether another page follows
 */
public record Page<T>(List<T> items, int page, boolean more) {
    public <R> Page<R> map(Function<? super T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), page, more);
    }
}
