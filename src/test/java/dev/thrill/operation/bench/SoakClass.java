package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Students with an overdue assignment, for which every second one has an extension. They note what is acknowledged. */
final class SoakClass {
    static final int STUDENTS = 30;

    private static final List<Integer> POINTS = List.of(20, 40, 60, 100);
    private static final int LATE_PENALTY_PERCENT = 25;

    record Receipt(int number, int student, SoakProgram program, long id) {}

    private final Random random;
    private final int rightEvery;
    private final String staffToken;
    private final List<String> tokens = new ArrayList<>();
    private final List<Receipt> receipts = new CopyOnWriteArrayList<>();
    private FutureTask<?> sending = new FutureTask<>(() -> null);
    private volatile boolean inFlight;
    private volatile long usualNanos = TimeUnit.MILLISECONDS.toNanos(20);

    SoakClass(Api api, Random random, int rightEvery) throws Exception {
        this.random = random;
        this.rightEvery = rightEvery;
        sending.run();
        staffToken = api.signIn("admin", Site.PASSWORD);
        String assignment = Api.PRACTICE + "/assignments/" + SoakProgram.PROBLEM;
        api.put(
                assignment,
                staffToken,
                Map.of(
                        "opensAt",
                        inHours(-48),
                        "dueAt",
                        inHours(-1),
                        "points",
                        POINTS,
                        "latePenaltyPercent",
                        LATE_PENALTY_PERCENT));
        for (int student = 0; student < STUDENTS; student++) {
            tokens.add(api.join(username(student)));
            if (hasExtension(student)) {
                api.put(
                        assignment + "/extensions/" + username(student),
                        staffToken,
                        Map.of("dueAt", inHours(48), "reason", "Illness"));
            }
        }
    }

    static String username(int student) {
        return "student" + student;
    }

    static double points(int student, int step) {
        return step < 0 ? 0 : POINTS.get(step) * (hasExtension(student) ? 100 : 100 - LATE_PENALTY_PERCENT) / 100.0;
    }

    String staffToken() {
        return staffToken;
    }

    String token(int student) {
        return tokens.get(student);
    }

    List<Receipt> receipts() {
        return receipts;
    }

    /** Whether a request has been begun and not yet answered. */
    boolean uploadInFlight() {
        return inFlight;
    }

    /** About how long an undisturbed upload takes on a warm server. */
    long usualNanos() {
        return usualNanos;
    }

    void awaitReceipt() throws Exception {
        sending.get();
    }

    void beginUpload(Supplier<Optional<Api>> server) throws Exception {
        beginUpload(server, SoakProgram.draw(random, rightEvery));
    }

    /** As a student would, it sends the file again until it is acknowledged, and never after. */
    void beginUpload(Supplier<Optional<Api>> server, SoakProgram program) throws Exception {
        awaitReceipt();
        int student = random.nextInt(STUDENTS);
        sending = new FutureTask<>(() -> {
            Wait.until("an upload to be acknowledged", () -> {
                Optional<Api> api = server.get();
                return api.isPresent() && send(api.get(), student, program);
            });
            return null;
        });
        Thread sender = new Thread(sending);
        sender.setDaemon(true);
        sender.start();
    }

    private boolean send(Api api, int student, SoakProgram program) throws Exception {
        int number = receipts.size();
        long began = System.nanoTime();
        inFlight = true;
        try {
            long id = api.submit(token(student), SoakProgram.PROBLEM, "main.c", program.source(number));
            // This drifts to the median, which the slow first requests of a new server do not drag up.
            usualNanos += (System.nanoTime() - began > usualNanos ? 1 : -1) * usualNanos / 16;
            return receipts.add(new Receipt(number, student, program, id));
        } catch (IOException down) {
            return false;
        } finally {
            inFlight = false;
        }
    }

    private static boolean hasExtension(int student) {
        return student % 2 == 0;
    }

    private static String inHours(int hours) {
        return Instant.now().plus(Duration.ofHours(hours)).toString();
    }
}
