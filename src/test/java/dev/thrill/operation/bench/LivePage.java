package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Behaves as an open page does: it holds an event stream, and fetches its fragment on each event and when told to. */
final class LivePage implements Flow.Subscriber<String> {
    private static final Pattern ASK_AGAIN = Pattern.compile("data-ask-again=\"(\\d+)\"");
    private static final long PAUSE_MILLISECONDS = 250;

    private final Traffic traffic;
    private final String token;
    private final String fragment;
    private final CompletableFuture<Void> connected = new CompletableFuture<>();
    private final CompletableFuture<Flow.Subscription> stream = new CompletableFuture<>();
    private volatile boolean closed;
    private boolean fetching;
    private boolean wanted;
    private long fetches;

    LivePage(Traffic traffic, String token, String address, String fragment) {
        this.traffic = traffic;
        this.token = token;
        this.fragment = address + fragment;
        Api.HTTP
                .sendAsync(
                        traffic.api()
                                .request(address + "/events", token)
                                .header("Accept", "text/event-stream")
                                .build(),
                        BodyHandlers.fromLineSubscriber(this))
                .whenComplete((response, failure) -> {
                    if (!closed) {
                        traffic.fail("The stream of " + address + " ended: " + (failure == null ? response : failure));
                    }
                    connected.complete(null);
                });
    }

    void awaitConnection() {
        connected.join();
    }

    void close() {
        closed = true;
        stream.thenAccept(Flow.Subscription::cancel);
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        stream.complete(subscription);
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(String line) {
        if (line.startsWith("data:") && !line.endsWith("heartbeat")) {
            connected.complete(null);
            refresh();
        }
    }

    @Override
    public void onError(Throwable failure) {
        // The response's future reports it.
    }

    @Override
    public void onComplete() {
        // The response's future reports it.
    }

    private synchronized void refresh() {
        wanted = fetching;
        if (!fetching && !closed) {
            fetching = true;
            fetches++;
            traffic.send(traffic.api().request(fragment, token)).thenAccept(this::fetched);
        }
    }

    private synchronized void fetched(HttpResponse<String> response) {
        later(PAUSE_MILLISECONDS, this::rested);
        long fetch = fetches;
        Matcher askAgain = ASK_AGAIN.matcher(response.body());
        if (askAgain.find()) {
            later(1000 * Long.parseLong(askAgain.group(1)), () -> refreshUnlessSince(fetch));
        }
    }

    private synchronized void rested() {
        fetching = false;
        if (wanted) {
            refresh();
        }
    }

    private synchronized void refreshUnlessSince(long fetch) {
        if (fetches == fetch) {
            refresh();
        }
    }

    private static void later(long milliseconds, Runnable action) {
        CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(action);
    }
}
