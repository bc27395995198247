package dev.thrill.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends a program to a course. */
public record Submitter(Server server) {
    private static final int NOT_FOUND = 404;

    /** The one course of the user's in which the problem is open. It never guesses, since marks may rest on it. */
    public String courseFor(String problem) {
        List<String> courses = new ArrayList<>();
        for (JsonNode course : server.get("/courses?size=1000").path("items")) {
            if (offers(course.path("slug").asText(), problem)) {
                courses.add(course.path("slug").asText());
            }
        }
        if (courses.isEmpty()) {
            throw new ClientException("None of your courses has an open problem called \"" + problem + "\".");
        }
        if (courses.size() > 1) {
            throw new ClientException(
                    problem + " is open in " + String.join(" and ", courses) + ". Choose one with --course.");
        }
        return courses.get(0);
    }

    /** Returns the submission's id, once the server has stored it. */
    public long submit(String course, String problem, Upload file, @Nullable Integer step) {
        if (file.bytes().length > SourceIntake.MAX_UPLOAD_BYTES) {
            throw new ClientException(file.fileName() + " is too large: a program may have at most "
                    + SourceIntake.MAX_SOURCE_BYTES / 1024 + " KiB of source.");
        }
        Map<String, String> fields = step == null ? Map.of() : Map.of("step", step.toString());
        return server.postFile(path(course, problem) + "/submissions", file, fields)
                .path("id")
                .asLong();
    }

    private boolean offers(String course, String problem) {
        try {
            server.get(path(course, problem));
            return true;
        } catch (ClientException refused) {
            if (refused.status() == NOT_FOUND) {
                return false;
            }
            throw refused;
        }
    }

    private static String path(String course, String problem) {
        return "/courses/" + URLEncoder.encode(course, StandardCharsets.UTF_8) + "/problems/"
                + URLEncoder.encode(problem, StandardCharsets.UTF_8);
    }
}
