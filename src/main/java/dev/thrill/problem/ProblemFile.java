package dev.thrill.problem;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** {@code problem.yaml} as a tree that can say on which line each of its parts stands. */
public final class ProblemFile {
    public static final String NAME = "problem.yaml";

    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final String text;
    private final JsonNode tree;

    private ProblemFile(String text, JsonNode tree) {
        this.text = text;
        this.tree = tree;
    }

    /** Reads the file in a set's folder. Throws {@link InvalidProblemException} unless it is YAML. */
    public static ProblemFile in(Path folder) throws IOException {
        String text = ProblemFolders.text(folder.resolve(NAME));
        try {
            return new ProblemFile(text, YAML.readTree(text));
        } catch (JsonProcessingException e) {
            throw new InvalidProblemException(syntaxError(e), e);
        }
    }

    public String text() {
        return text;
    }

    public JsonNode tree() {
        return tree;
    }

    /** The line of a key or of a list's entry. The text is read again, so that a sound file pays nothing for lines. */
    public int lineOf(JsonPointer part) {
        try (JsonParser parser = YAML.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (parser.getParsingContext().pathAsPointer().equals(part)) {
                    return parser.currentTokenLocation().getLineNr();
                }
            }
            return 1;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "problem.yaml, line 12: doubt must be a number." */
    String mistake(JsonPointer part, String complaint) {
        return onLine(lineOf(part), complaint);
    }

    private static String syntaxError(JsonProcessingException failure) {
        if (failure.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            int line = marked.getProblemMark().getLine() + 1;
            // An unclosed bracket or quotation mark is noticed only some lines later.
            int start = marked.getContextMark() == null
                    ? line
                    : marked.getContextMark().getLine() + 1;
            String context = start == line ? "" : ", " + marked.getContext() + " from line " + start;
            String advice = marked.getProblem().startsWith("mapping values")
                    ? ". Check the indentation, and put text that holds a colon in quotes"
                    : "";
            return onLine(line, marked.getProblem() + context + advice);
        }
        JsonLocation location = failure.getLocation();
        return onLine(location == null ? 1 : Math.max(1, location.getLineNr()), failure.getOriginalMessage());
    }

    private static String onLine(int line, String complaint) {
        return NAME + ", line " + line + ": " + complaint + (complaint.endsWith("?") ? "" : ".");
    }
}
