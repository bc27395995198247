package dev.thrill.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What to ask of a generator: a kind of input, its size n and its other sizes. */
public record InputSpec(String kind, long n, Map<String, Long> parameters) {
    public static final String SIZE = "n";

    public InputSpec {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    public InputSpec withN(long size) {
        return new InputSpec(kind, size, parameters);
    }

    /** The value of n or of one parameter. */
    public long size(String variable) {
        return parameters.getOrDefault(variable, n);
    }

    /** The same input with n or one parameter changed. */
    public InputSpec with(String variable, long value) {
        if (variable.equals(SIZE)) {
            return withN(value);
        }
        Map<String, Long> changed = new LinkedHashMap<>(parameters);
        changed.put(variable, value);
        return new InputSpec(kind, n, changed);
    }

    /** The line that a generator reads: the kind, the seed, n, then each parameter. */
    public String request(long seed) {
        StringBuilder line =
                new StringBuilder(kind).append(' ').append(seed).append(' ').append(n);
        parameters.values().forEach(value -> line.append(' ').append(value));
        return line.append('\n').toString();
    }

    /** Such as "n = 2,000, m = 50". */
    public String sizes() {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "n = %,d", n));
        parameters.forEach((name, value) -> text.append(String.format(Locale.ROOT, ", %s = %,d", name, value)));
        return text.toString();
    }
}
