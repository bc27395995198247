package dev.thrill.problem;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code problem.yaml} as it is written, with null for whatever it leaves out. */
record ProblemFile(
        int format,
        @Nullable String title,
        long showcase,
        @Nullable Map<String, Long> parameters,
        @Nullable String answers,
        @Nullable List<JsonNode> randomCases,
        @Nullable Sweep sweep,
        @Nullable Map<String, JsonNode> probes,
        @Nullable List<StepEntry> steps,
        @Nullable List<PaceSetterEntry> paceSetters) {

    static final String NAME = "problem.yaml";
    static final int FORMAT = 1;

    record StepEntry(
            @Nullable String name,
            @Nullable String time,
            @Nullable String memory,
            @Nullable String asks,
            @Nullable String hint,
            @Nullable Growth growth,
            @Nullable List<CriterionEntry> criteria,
            @Nullable List<JsonNode> checks) {}

    record CriterionEntry(
            Criterion.@Nullable Measure measure,
            @Nullable String probe,
            @Nullable Double atMost,
            double doubt,
            @Nullable String otherwise) {}

    record PaceSetterEntry(@Nullable String name, int step, @Nullable String description) {}

    static ProblemFile read(Path file) throws IOException {
        try {
            YAMLMapper mapper = YAMLMapper.builder()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .build();
            return required(mapper.readValue(file.toFile(), ProblemFile.class), "its content");
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            String line = location == null ? "" : ", line " + location.getLineNr();
            throw new InvalidProblemException(NAME + line + ": " + e.getOriginalMessage(), e);
        }
    }

    static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw fault(what + " is missing");
        }
        return value;
    }

    static <T> List<T> listed(@Nullable List<T> entries) {
        return entries == null ? List.of() : entries;
    }

    static void expect(boolean holds, String otherwise) {
        if (!holds) {
            throw fault(otherwise);
        }
    }

    private static InvalidProblemException fault(String message) {
        return new InvalidProblemException(NAME + ": " + message);
    }
}
