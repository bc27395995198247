package dev.thrill.platform.live;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureFailure;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The open streams of this process, by topic. */
@ApplicationScoped
class Subscribers {
    private static final int BACKLOG = 256;

    private final Map<String, Set<MultiEmitter<? super String>>> byTopic = new ConcurrentHashMap<>();

    /** A reader that falls a whole backlog behind loses it and begins again, so it cannot fill the memory. */
    Multi<String> of(String topic) {
        return Multi.createFrom()
                .<String>emitter(emitter -> add(topic, emitter))
                .onOverflow()
                .buffer(BACKLOG)
                .onFailure(BackPressureFailure.class)
                .retry()
                .indefinitely();
    }

    void deliver(String topic, String data) {
        byTopic.getOrDefault(topic, Set.of()).forEach(emitter -> emitter.emit(data));
    }

    void refreshAll() {
        byTopic.keySet().forEach(topic -> deliver(topic, Live.REFRESH));
    }

    int count(String topic) {
        return byTopic.getOrDefault(topic, Set.of()).size();
    }

    private void add(String topic, MultiEmitter<? super String> emitter) {
        byTopic.compute(topic, (key, present) -> {
            Set<MultiEmitter<? super String>> emitters = present == null ? ConcurrentHashMap.newKeySet() : present;
            emitters.add(emitter);
            return emitters;
        });
        emitter.onTermination(() -> byTopic.computeIfPresent(topic, (key, emitters) -> {
            emitters.remove(emitter);
            return emitters.isEmpty() ? null : emitters;
        }));
        emitter.emit(Live.REFRESH);
    }
}
