package dev.thrill.problem;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One part of {@code problem.yaml}, which may be absent. Reading it as what it is not notes a mistake and gives a blank,
 * so that reading can go on. Limits on lengths and counts bind only a draft: grading trusts that they were checked.
 */
final class Entry {
    private static final long LARGEST_SIZE = 1_000_000_000_000_000_000L;

    private final Mistakes mistakes;
    private final JsonNode node;
    private final JsonPointer path;
    private final String name;

    Entry(JsonNode file, Mistakes mistakes) {
        this(mistakes, file, JsonPointer.empty(), "the file");
    }

    private Entry(Mistakes mistakes, JsonNode node, JsonPointer path, String name) {
        this.mistakes = mistakes;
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

    /** Whether no mistake has been found in it so far. */
    boolean isSound() {
        return !mistakes.anyIn(path);
    }

    Entry get(String key) {
        return new Entry(mistakes, node.path(key), path.appendProperty(key), key);
    }

    /** Demands a mapping with no other keys than these, so that a misspelt one is not passed over. */
    Entry withKeys(String... known) {
        present();
        fields().forEach((key, value) -> value.expect(
                List.of(known).contains(key),
                "'" + key + "' is not known here. The keys are " + String.join(", ", known)));
        return this;
    }

    /** None when absent. */
    Map<String, Entry> fields() {
        must(!isPresent() || node.isObject(), "hold keys and values");
        Map<String, Entry> fields = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(key -> fields.put(key, get(key)));
        fields.values().forEach(value -> value.limit(value.isPresent(), "not be empty"));
        return fields;
    }

    /** A mapping whose keys the author chooses. */
    Map<String, Entry> named(int most, String pattern) {
        Map<String, Entry> fields = fields();
        fields.forEach((key, value) -> value.limit(key.matches(pattern), "have a name of the form " + pattern));
        limit(fields.size() <= most, "have at most " + most + " entries");
        return fields;
    }

    /** None when absent. */
    List<Entry> items(int most) {
        if (!must(!isPresent() || isList(), "be a list")
                || !limit(node.size() <= most, "have at most " + most + " entries")) {
            return List.of();
        }
        return IntStream.range(0, node.size())
                .mapToObj(at -> new Entry(mistakes, node.get(at), path.appendIndex(at), "an entry of " + name))
                .toList();
    }

    String text(int longest) {
        must(present().isTextual() || (node.isValueNode() && !mistakes.isDraft()), "be text. Put it in quotes");
        String text = node.asText();
        must(text.indexOf('\0') < 0, "hold no NUL character");
        limit(
                !text.isEmpty() && text.codePointCount(0, text.length()) <= longest,
                "have from 1 to " + longest + " characters");
        return text;
    }

    String textIfAny(int longest) {
        return isPresent() ? text(longest) : "";
    }

    double number() {
        must(present().isNumber() && Double.isFinite(node.asDouble()), "be a number");
        return node.asDouble();
    }

    double number(int least, int most) {
        double number = number();
        limit(least <= number && number <= most, "be from " + least + " to " + most);
        return number;
    }

    long size() {
        boolean whole = present().isNumber() && node.canConvertToExactIntegral() && node.canConvertToLong();
        must(whole && node.asLong() >= 0, "be a whole number from 0 up, such as 5000 or 2e6");
        limit(node.asLong() <= LARGEST_SIZE, "be at most 1e18");
        return node.asLong();
    }

    boolean must(boolean holds, String demand) {
        return expect(holds, name + " must " + demand);
    }

    boolean expect(boolean holds, String complaint) {
        if (!holds) {
            mistakes.add(path, complaint);
        }
        return holds;
    }

    private boolean limit(boolean holds, String demand) {
        return must(holds || !mistakes.isDraft(), demand);
    }

    private JsonNode present() {
        expect(isPresent(), name + (path.matches() ? " is empty" : " is missing"));
        return node;
    }
}
