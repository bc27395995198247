package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Programs;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Every student uploads once at a random moment and then watches that upload, while displays follow the leaderboard
 * and people look at it. Each time counts from when its request was due, so a stall cannot hide.
 */
final class Rush {
    private static final int DISPLAYS = 5;
    private static final int BOARD_READS_A_SECOND = 10;
    private static final List<String> BOARDS =
            List.of(Api.PRACTICE + "/problems/primes/leaderboard", "/courses/practice/problems/primes/leaderboard");

    final Timings uploads = new Timings();
    final Timings boards = new Timings();
    final Traffic traffic;

    private final AtomicReferenceArray<LivePage> pages;
    private final List<LivePage> displays = new ArrayList<>();

    Rush(Api api, List<String> watched, String displayPath) {
        traffic = new Traffic(api);
        pages = new AtomicReferenceArray<>(watched.size());
        for (int student = 0; student < watched.size(); student++) {
            pages.set(student, watch(student, watched.get(student)));
            pages.get(student).awaitConnection();
        }
        for (int count = 0; count < DISPLAYS; count++) {
            displays.add(new LivePage(traffic, "none", displayPath, "/boards"));
        }
        displays.forEach(LivePage::awaitConnection);
    }

    void run(int seconds) throws Exception {
        Random random = new Random(1);
        long span = TimeUnit.SECONDS.toNanos(seconds);
        List<Visit> visits = new ArrayList<>();
        for (int student = 0; student < pages.length(); student++) {
            HttpRequest.Builder upload =
                    traffic.api().upload(Population.token(student), Programs.reference(student % 8));
            visits.add(new Visit(random.nextLong(span), student, upload, true));
        }
        for (int read = 0; read < seconds * BOARD_READS_A_SECOND; read++) {
            int student = random.nextInt(pages.length());
            HttpRequest.Builder board = traffic.api().request(BOARDS.get(read % 2), Population.token(student));
            visits.add(new Visit(random.nextLong(span), student, board, false));
        }
        visits.sort(Comparator.comparingLong(Visit::after));

        long start = System.nanoTime();
        List<CompletableFuture<?>> answers = new ArrayList<>();
        for (Visit visit : visits) {
            TimeUnit.NANOSECONDS.sleep(start + visit.after - System.nanoTime());
            answers.add(send(visit, start + visit.after));
        }
        CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new))
                .exceptionally(counted -> null)
                .join();
        displays.forEach(LivePage::close);
        for (int student = 0; student < pages.length(); student++) {
            pages.get(student).close();
        }
    }

    private CompletableFuture<?> send(Visit visit, long due) {
        return traffic.send(visit.request).thenCompose(response -> {
            (visit.uploads ? uploads : boards).addSince(due);
            if (!visit.uploads || response.statusCode() != 202) {
                return CompletableFuture.completedFuture(response);
            }
            String id = response.body().replaceFirst("(?s).*?\"id\":(\\d+).*", "$1");
            pages.getAndSet(visit.student, watch(visit.student, id)).close();
            return traffic.send(traffic.api().request("/submissions/" + id, Population.token(visit.student)));
        });
    }

    private LivePage watch(int student, String submission) {
        return new LivePage(traffic, Population.token(student), "/submissions/" + submission, "/progress");
    }

    private record Visit(long after, int student, HttpRequest.Builder request, boolean uploads) {}
}
