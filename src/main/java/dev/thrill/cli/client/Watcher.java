package dev.thrill.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.sandbox.Printable;
import dev.thrill.scaling.HumanUnits;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Follows a submission until it is graded, telling each new thing once. It waits out a server's restart. */
public final class Watcher {
    private static final Duration WHILE_RUNNING = Duration.ofMillis(300);

    /** Far back in the queue there is little to tell, and a whole class may be asking. */
    private static final Duration WHILE_FAR_BACK = Duration.ofSeconds(3);

    private static final int NEAR_THE_FRONT = 2;
    private static final int MAX_LINE = 300;

    private final Server server;
    private final Consumer<String> progress;
    private final Duration patience;
    private final Set<String> told = new HashSet<>();
    private String provisional = "";

    /** It gives up when the server has been out of reach for as long as {@code patience}. */
    public Watcher(Server server, Consumer<String> progress, Duration patience) {
        this.server = server;
        this.progress = progress;
        this.patience = patience;
    }

    /** Returns the finished submission, as the API gives it. */
    public JsonNode await(long id) throws InterruptedException {
        String path = "/submissions/" + id;
        tell("Stored as " + server.page(path));
        Instant lastHeard = Instant.now();
        while (true) {
            boolean farBack = false;
            try {
                JsonNode submission = server.get(path);
                if (submission.path("status").asText().equals("done")) {
                    return submission;
                }
                lastHeard = Instant.now();
                describe(submission);
                farBack = submission.path("queue").path("ahead").asInt() > NEAR_THE_FRONT;
            } catch (ClientException failure) {
                if (!failure.mayPass() || lastHeard.plus(patience).isBefore(Instant.now())) {
                    throw new ClientException(failure.getMessage() + " Your program was stored; its report will be at "
                            + server.page(path));
                }
                tell("The server is out of reach. Your program is stored; trying again.");
            }
            Thread.sleep((farBack ? WHILE_FAR_BACK : WHILE_RUNNING).toMillis());
        }
    }

    private void describe(JsonNode submission) {
        if (submission.path("answersRight").asBoolean()) {
            tell("The answers are right so far.");
        }
        if (submission.hasNonNull("queue")) {
            tell(place(submission.path("queue")));
        } else if (submission.hasNonNull("stage")) {
            String detail = submission.path("stageDetail").asText("");
            tell(detail.isEmpty() ? submission.path("stage").asText() : detail);
        }
        for (JsonNode measurement : submission.path("measurements")) {
            if (measurement.hasNonNull("cpuSeconds")) {
                tell("  n = " + HumanUnits.count(measurement.path("n").asLong()) + ": "
                        + HumanUnits.time(measurement.path("cpuSeconds").asDouble()) + " of CPU");
            }
        }
        tellProvisional(submission.path("provisionalStep").path("message").asText(""));
    }

    /** A step can come back after it was withdrawn, and is then news again. */
    private void tellProvisional(String message) {
        if (!message.equals(provisional)) {
            provisional = message;
            progress.accept(Printable.of(message.isEmpty() ? ProvisionalStep.WITHDRAWN : message, MAX_LINE));
        }
    }

    private static String place(JsonNode queue) {
        if (!queue.hasNonNull("expectedWaitSeconds")) {
            return "Queued, and no grader for it is running. You can leave with Ctrl-C: it stays in the queue.";
        }
        int ahead = queue.path("ahead").asInt();
        return ahead == 0
                ? "Next in the queue."
                : "Queued behind " + ahead + "; the wait is about "
                        + HumanUnits.time(queue.path("expectedWaitSeconds").asDouble()) + ".";
    }

    private void tell(String line) {
        if (told.add(line)) {
            progress.accept(Printable.of(line, MAX_LINE));
        }
    }
}
