package dev.thrill.lecture.timing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.thrill.problem.InputSpec;
import dev.thrill.sandbox.Printable;
import dev.thrill.scaling.HumanUnits;
import java.util.Locale;

/** A run as the paper prints it, in ASCII so that any terminal shows it, or as JSON. */
public record Transcript(RunRequest request) {
    private static final int LABEL_WIDTH = 25;
    private static final int MAX_NAME = 200;

    /** What is known before the run. */
    public String opening() {
        String problem = request.problem().name();
        Contender contender = request.contender();
        String title = problem.substring(0, 1).toUpperCase(Locale.ROOT) + problem.substring(1) + " " + contender.id()
                + ": " + contender.name();
        String rule = "-".repeat(Math.max(45, title.length())) + "\n";
        long n = request.input().n();
        String from = request.text() == null
                ? ""
                : " from " + Printable.of(request.text().toString(), MAX_NAME);
        StringBuilder text = new StringBuilder(rule + title + "\n" + rule);
        text.append(line(InputSpec.SIZE, HumanUnits.count(n) + inPowersOfTen(n) + from));
        request.input().parameters().forEach((name, value) -> text.append(line(name, HumanUnits.count(value))));
        request.properties().forEach((name, value) -> text.append(line(name, HumanUnits.count(Long.parseLong(value)))));
        return text.toString();
    }

    public String closing(Timing timing) {
        StringBuilder text = new StringBuilder();
        if (timing.peakBytes() != null) {
            text.append(line(
                    "memory space used",
                    String.format(Locale.ROOT, "%.1f MiB, runtime included", timing.peakBytes() / 1048576.0)));
        }
        text.append(line("answer", timing.shownAnswer()));
        Lecture.Operations operations = request.lecture().operations();
        if (operations != null && timing.operations() != null) {
            text.append(line(operations.name(), HumanUnits.count(timing.operations())));
        }
        String time = String.format(Locale.ROOT, "%.3f seconds", timing.seconds());
        return text + line("computation time", request.count() ? time + ", counting included" : time);
    }

    public String json(Timing timing) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("problem", request.problem().name())
                .put("step", request.contender().step());
        if (!request.contender().isStep()) {
            json.put("paceSetter", request.contender().id());
        }
        json.put(InputSpec.SIZE, request.input().n());
        request.input().parameters().forEach(json::put);
        request.properties().forEach((name, value) -> json.put(name, Long.parseLong(value)));
        json.set("answer", new ObjectMapper().valueToTree(Timing.typed(timing.answer())));
        json.put("seconds", toMicroseconds(timing.seconds()))
                .put("wallSeconds", toMicroseconds(timing.wallSeconds()))
                .put("peakBytes", timing.peakBytes());
        if (request.count()) {
            json.put("operations", timing.operations());
        }
        return json.toString();
    }

    private String line(String key, String value) {
        String label = request.lecture().label(key);
        return label + " ".repeat(Math.max(0, LABEL_WIDTH - label.length())) + " = " + value + "\n";
    }

    /** Such as " = 2e+08", for a size that is exactly that. */
    private static String inPowersOfTen(long n) {
        return String.valueOf(n).matches("[1-9]0{3,}") ? String.format(Locale.ROOT, " = %.0e", (double) n) : "";
    }

    private static double toMicroseconds(double seconds) {
        return Math.rint(seconds * 1e6) / 1e6;
    }
}
