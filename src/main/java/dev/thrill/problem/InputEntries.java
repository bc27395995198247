package dev.thrill.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the entries of {@code problem.yaml} that describe inputs, such as {@code {input: prose, n: 500, m: 8}}. */
final class InputEntries {
    private static final Pattern KIND = Pattern.compile("[\\w.-]{1,64}");
    private static final int MOST_POINTS = 5;

    private final InputSpec ordinary;

    InputEntries(String ordinaryKind, Map<String, Long> parameters) {
        this.ordinary = new InputSpec(ordinaryKind, 0, parameters);
    }

    static String kind(Entry entry) {
        String kind = entry.text(64);
        entry.must(KIND.matcher(kind).matches(), "be one word, which names a kind of input to the generator");
        return kind;
    }

    List<InputSpec> singles(List<Entry> entries) {
        List<InputSpec> specs = new ArrayList<>();
        for (Entry entry : entries) {
            for (Entry value : entry.fields().values()) {
                value.expect(!value.isList(), "only a probe may list several sizes");
            }
            specs.add(fixedPart(entry));
        }
        return List.copyOf(specs);
    }

    Probe probe(String name, Entry entry) {
        InputSpec fixed = fixedPart(entry);
        boolean readable = entry.isSound();
        List<String> variables = new ArrayList<>();
        for (String key : entry.fields().keySet()) {
            if (entry.get(key).isList()) {
                variables.add(key);
            }
        }
        entry.must(
                !readable || variables.size() == 1 || variables.contains(InputSpec.SIZE),
                "list several values for exactly one size, such as n: [1000, 8000], or for n and the sizes that rise with it");
        String variable = variables.size() == 1 ? variables.get(0) : InputSpec.SIZE;
        int count = entry.get(variable).isList()
                ? entry.get(variable).items(MOST_POINTS).size()
                : 0;
        List<InputSpec> points = new ArrayList<>(Collections.nCopies(count, fixed));
        for (String key : variables) {
            Entry sizes = entry.get(key);
            List<Entry> values = sizes.items(MOST_POINTS);
            sizes.must(values.size() == count || !entry.isSound(), "list as many sizes as n does");
            long last = 0;
            for (int at = 0; at < Math.min(count, values.size()); at++) {
                long size = values.get(at).size();
                sizes.must(size > last || !sizes.isSound(), "list rising sizes above 0");
                last = size;
                points.set(at, points.get(at).with(key, size));
            }
            sizes.must(values.size() >= 2 && values.size() <= MOST_POINTS, "list from 2 to " + MOST_POINTS + " sizes");
        }
        return new Probe(name, variable, entry.get("about").textIfAny(200), List.copyOf(points));
    }

    private InputSpec fixedPart(Entry entry) {
        Map<String, Entry> fields = entry.fields();
        entry.get(InputSpec.SIZE).expect(fields.containsKey(InputSpec.SIZE), "n is missing");
        String kind = entry.get("input").isPresent() ? kind(entry.get("input")) : ordinary.kind();
        entry.get("about").textIfAny(200);
        InputSpec spec = new InputSpec(kind, 0, ordinary.parameters());
        for (Map.Entry<String, Entry> field : fields.entrySet()) {
            String key = field.getKey();
            if (key.equals("input") || key.equals("about")) {
                continue;
            }
            field.getValue()
                    .expect(
                            key.equals(InputSpec.SIZE) || ordinary.parameters().containsKey(key),
                            "'" + key + "' is not input, about, n or one of the parameters");
            if (!field.getValue().isList()) {
                spec = spec.with(key, field.getValue().size());
            }
        }
        return spec;
    }
}
