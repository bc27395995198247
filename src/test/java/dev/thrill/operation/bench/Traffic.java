package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Sends requests without waiting for answers, and keeps every error. */
record Traffic(Api api, Queue<String> errors, AtomicLong requests) {
    Traffic(Api api) {
        this(api, new ConcurrentLinkedQueue<>(), new AtomicLong());
    }

    CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        requests.incrementAndGet();
        return Api.HTTP.sendAsync(request, BodyHandlers.ofString()).whenComplete((response, failure) -> {
            if (failure != null || response.statusCode() >= 300) {
                fail(request + ": " + (failure == null ? response.statusCode() : failure));
            }
        });
    }

    void fail(String error) {
        errors.add(error);
    }
}
