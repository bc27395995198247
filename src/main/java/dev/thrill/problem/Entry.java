package dev.thrill.problem;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One part of {@code problem.yaml}, which may be absent. Reading it as what it is not throws, and names its line. */
final class Entry {
    private final ProblemFile file;
    private final JsonNode node;
    private final JsonPointer path;
    private final String name;

    Entry(ProblemFile file) {
        this(file, file.tree(), JsonPointer.empty(), "the file");
    }

    private Entry(ProblemFile file, JsonNode node, JsonPointer path, String name) {
        this.file = file;
        this.node = node;
        this.path = path;
        this.name = name;
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** For a switch that is on unless it says {@code false}. */
    boolean isOff() {
        must(!isPresent() || node.isBoolean(), "be true or false");
        return !node.asBoolean(true);
    }

    boolean isList() {
        return node.isArray();
    }

    Entry get(String key) {
        return new Entry(file, node.path(key), path.appendProperty(key), key);
    }

    /** Demands a mapping with no other keys than these, so that a misspelt one is not passed over. */
    Entry withKeys(String... known) {
        present();
        for (String key : fields().keySet()) {
            if (!List.of(known).contains(key)) {
                throw get(key).fault("'" + key + "' is not known here. The keys are " + String.join(", ", known));
            }
        }
        return this;
    }

    /** None when absent. */
    Map<String, Entry> fields() {
        must(!isPresent() || node.isObject(), "hold keys and values");
        Map<String, Entry> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            fields.put(field.getKey(), get(field.getKey()));
        }
        return fields;
    }

    /** None when absent. */
    List<Entry> items() {
        must(!isPresent() || node.isArray(), "be a list");
        List<Entry> items = new ArrayList<>();
        for (int index = 0; index < node.size(); index++) {
            items.add(new Entry(file, node.get(index), path.appendIndex(index), "an entry of " + name));
        }
        return items;
    }

    String text() {
        must(present().isValueNode(), "be text. Put it in quotes");
        must(node.asText().indexOf('\0') < 0, "hold no NUL character");
        return node.asText();
    }

    String text(String otherwise) {
        return isPresent() ? text() : otherwise;
    }

    double number() {
        must(present().isNumber() && Double.isFinite(node.asDouble()), "be a number");
        return node.asDouble();
    }

    double number(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    long size() {
        must(
                present().isNumber()
                        && node.canConvertToExactIntegral()
                        && node.canConvertToLong()
                        && node.asLong() >= 0,
                "be a whole number from 0 up, such as 5000 or 2e6");
        return node.asLong();
    }

    void must(boolean holds, String demand) {
        if (!holds) {
            throw fault(name + " must " + demand);
        }
    }

    void expect(boolean holds, String complaint) {
        if (!holds) {
            throw fault(complaint);
        }
    }

    /** An absent part is blamed on the line of what should hold it. */
    InvalidProblemException fault(String complaint) {
        JsonPointer blamed = path;
        while (file.tree().at(blamed).isMissingNode() && !blamed.matches()) {
            blamed = blamed.head();
        }
        return new InvalidProblemException(file.mistake(blamed, complaint));
    }

    private JsonNode present() {
        if (!isPresent()) {
            throw fault(name + (path.matches() ? " is empty" : " is missing"));
        }
        return node;
    }
}
