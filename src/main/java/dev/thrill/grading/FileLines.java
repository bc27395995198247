package dev.thrill.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.thrill.language.text.Listing;
import java.util.Set;

/** Rewrites each line that a report tells of, from the listing of a program's files to the file that holds it. */
final class FileLines {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> SENTENCES = Set.of("message", "notes", "flags", "text", "nextStep", "leadingLine");
    private static final Set<String> OUTPUTS = Set.of("compilerOutput", "errorOutput");

    private FileLines() {}

    static Report in(Report report, Listing listing) {
        return JSON.convertValue(rewritten("", JSON.valueToTree(report), listing), Report.class);
    }

    private static JsonNode rewritten(String field, JsonNode node, Listing listing) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(each -> each.setValue(rewritten(each.getKey(), each.getValue(), listing)));
            if (object.has("file") && object.has("line")) {
                Listing.Line line = listing.line(object.get("line").asInt());
                object.put("file", line.file()).put("line", line.number());
            }
        } else if (node instanceof ArrayNode array) {
            for (int index = 0; index < array.size(); index++) {
                array.set(index, rewritten(field, array.get(index), listing));
            }
        } else if (node.isTextual() && SENTENCES.contains(field)) {
            return new TextNode(listing.inWords(node.asText()));
        } else if (node.isTextual() && OUTPUTS.contains(field)) {
            return new TextNode(listing.inOutput(node.asText()));
        }
        return node;
    }
}
