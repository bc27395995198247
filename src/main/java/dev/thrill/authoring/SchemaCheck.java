package dev.thrill.authoring;

import com.fasterxml.jackson.core.JsonPointer;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.thrill.problem.Home;
import dev.thrill.problem.ProblemFile;
import dev.thrill.problem.ProblemFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Holds {@code problem.yaml} to its JSON Schema. Unlike the loader, it finds every mistake at once. */
final class SchemaCheck {
    private static final int MOST_MISTAKES = 20;

    private SchemaCheck() {}

    static Path schemaUnder(Path root) {
        return root.resolve(ProblemFolders.SETS).resolve("problem.schema.json");
    }

    /** In order of their lines. */
    static List<String> mistakes(ProblemFile file) throws IOException {
        SchemaRegistryConfig inEnglish =
                SchemaRegistryConfig.builder().locale(Locale.ROOT).build();
        Schema schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12, registry -> registry.schemaRegistryConfig(inEnglish))
                .getSchema(Files.readString(schemaUnder(Home.installation())));
        return schema.validate(file.tree()).stream()
                .limit(MOST_MISTAKES)
                .sorted(Comparator.comparingInt(error -> file.lineOf(part(error))))
                .map(error -> file.mistake(part(error), complaint(error, schema)))
                .toList();
    }

    private static JsonPointer part(Error error) {
        JsonPointer part = JsonPointer.compile(error.getInstanceLocation().toString());
        boolean aboutAKey = List.of("additionalProperties", "propertyNames").contains(error.getKeyword());
        return aboutAKey && error.getProperty() != null ? part.appendProperty(error.getProperty()) : part;
    }

    private static String complaint(Error error, Schema schema) {
        String subject = subject(part(error));
        return switch (error.getKeyword()) {
            case "required" -> error.getProperty() + " is missing";
            case "dependentRequired" -> "atMost is missing";
            case "additionalProperties" ->
                "'" + error.getProperty() + "' is not known here. The keys are " + knownKeys(error, schema);
            case "type" -> subject + " must " + expectation(error);
            default -> subject + " " + error.getMessage();
        };
    }

    private static String subject(JsonPointer part) {
        if (part.matches()) {
            return "the file";
        }
        return part.last().mayMatchElement()
                ? "an entry of " + subject(part.head())
                : part.last().getMatchingProperty();
    }

    private static String knownKeys(Error error, Schema schema) {
        String mapping = error.getSchemaLocation().getFragment().getParent().toString();
        List<String> keys = new ArrayList<>();
        schema.getSchemaNode().at(mapping).path("properties").fieldNames().forEachRemaining(keys::add);
        return String.join(", ", keys);
    }

    private static String expectation(Error error) {
        return switch (error.getSchemaNode().asText()) {
            case "string" -> "be text. Put it in quotes";
            case "number" -> "be a number";
            case "integer" -> "be a whole number, such as 5000 or 2e6";
            case "array" -> "be a list";
            case "object" -> "hold keys and values";
            default -> "be a whole number or a list of them";
        };
    }
}
