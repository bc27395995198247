package dev.thrill.problem;

import static dev.thrill.problem.ProblemFile.expect;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the entries of {@code problem.yaml} that describe inputs, such as {@code {input: prose, n: 500, m: 8}}. */
final class InputEntries {
    private static final Pattern KIND = Pattern.compile("[\\w.-]{1,64}");
    private static final int MOST_POINTS = 5;

    private final InputSpec ordinary;

    InputEntries(String ordinaryKind, Map<String, Long> parameters) {
        this.ordinary = new InputSpec(kind(ordinaryKind), 0, parameters);
    }

    InputSpec single(JsonNode entry) {
        InputSpec spec = fixedPart(entry);
        entry.forEach(value -> expect(!value.isArray(), "only a probe may list several sizes: " + entry));
        return spec;
    }

    Probe probe(String name, JsonNode entry) {
        InputSpec fixed = fixedPart(entry);
        List<String> variables = entry.properties().stream()
                .filter(field -> field.getValue().isArray())
                .map(Map.Entry::getKey)
                .toList();
        expect(variables.size() == 1, "the probe " + name + " must list several values for exactly one size");
        String variable = variables.get(0);
        List<InputSpec> points = new ArrayList<>();
        long last = 0;
        for (JsonNode value : entry.get(variable)) {
            expect(size(value) > last, "the sizes of the probe " + name + " must rise");
            last = size(value);
            points.add(fixed.with(variable, last));
        }
        expect(
                points.size() >= 2 && points.size() <= MOST_POINTS,
                "the probe " + name + " needs from 2 to " + MOST_POINTS + " sizes");
        return new Probe(name, variable, entry.path("about").asText(""), List.copyOf(points));
    }

    private InputSpec fixedPart(JsonNode entry) {
        expect(entry.has(InputSpec.SIZE), "n is missing from " + entry);
        InputSpec spec = new InputSpec(kind(entry.path("input").asText(ordinary.kind())), 0, ordinary.parameters());
        for (Map.Entry<String, JsonNode> field : entry.properties()) {
            String key = field.getKey();
            if (key.equals("input") || key.equals("about")) {
                continue;
            }
            expect(
                    key.equals(InputSpec.SIZE) || ordinary.parameters().containsKey(key),
                    key + " is not among the parameters, in " + entry);
            if (!field.getValue().isArray()) {
                spec = spec.with(key, size(field.getValue()));
            }
        }
        return spec;
    }

    private static String kind(String kind) {
        expect(KIND.matcher(kind).matches(), "a kind of input must be one word, not '" + kind + "'");
        return kind;
    }

    private static long size(JsonNode value) {
        expect(
                value.isNumber() && value.canConvertToExactIntegral() && value.canConvertToLong() && value.asLong() >= 0,
                value + " is not a whole number from 0 up");
        return value.asLong();
    }
}
