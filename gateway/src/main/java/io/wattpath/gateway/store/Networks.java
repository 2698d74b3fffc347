package io.wattpath.gateway.store;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.Topic;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.planner.network.Text;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The networks that exist. Unless a method says otherwise it blocks briefly, to catch up with Kafka first. */
@Singleton
public final class Networks {
    private record Watcher(String id, Consumer<Optional<NetworkView>> listener) {}

    private final Map<String, NetworkView> views = new ConcurrentHashMap<>();
    private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
    private final ReadPositions positions;
    private volatile Map<String, Long> revisionBases = Map.of();

    Networks(ReadPositions positions, MeterRegistry registry) {
        this.positions = positions;
        Gauge.builder("wattpath.gateway.networks", views::size)
                .description("Networks that exist")
                .register(registry);
        Gauge.builder("wattpath.gateway.oldest.pending", this::oldestPendingSeconds)
                .baseUnit("seconds")
                .description("Age of the oldest accepted event that is not yet planned, in any network")
                .register(registry);
    }

    public List<NetworkView> all() {
        positions.catchUp(ReadPositions.FOLLOWED);
        return views.values().stream()
                .sorted(Comparator.comparing(NetworkView::id))
                .toList();
    }

    /** Refuses with 404 if there is no such network. */
    public NetworkView get(String id) {
        positions.catchUp(NetworkId.check(id), ReadPositions.FOLLOWED);
        return peek(id).orElseThrow(() -> unknown(id));
    }

    /** With every accepted event, though perhaps not with the newest plan: what a change is checked against. */
    public Optional<NetworkView> accepted(String id) {
        positions.catchUp(NetworkId.check(id), List.of(Topic.EVENTS));
        return peek(id);
    }

    /** As last read, without waiting. */
    public Optional<NetworkView> peek(String id) {
        return Optional.ofNullable(views.get(id));
    }

    /** The first view that passes a test, or 404 if the network goes first. No thread waits for it. */
    public Uni<NetworkView> when(String id, Predicate<NetworkView> test) {
        return Uni.createFrom().emitter(emitter -> {
            Watcher watcher = new Watcher(
                    id,
                    view -> view.ifPresentOrElse(
                            network -> {
                                if (test.test(network)) {
                                    emitter.complete(network);
                                }
                            },
                            () -> emitter.fail(unknown(id))));
            watchers.add(watcher);
            emitter.onTermination(() -> watchers.remove(watcher));
            watcher.listener().accept(peek(id));
        });
    }

    int count() {
        positions.catchUp(List.of(Topic.EVENTS));
        return views.size();
    }

    Refusal unknown(String id) {
        return new Refusal(404, Text.unknown("network", id, views.keySet()));
    }

    /** The revision that the record at an offset of a network's home partition makes. */
    long revisionAt(String id, long offset) {
        return revisionBases.getOrDefault(id, 0L) + LoggedEvent.revisionAt(offset);
    }

    /** After the topics have been read anew: drops the networks that they no longer hold. */
    void restart(Set<String> ids, Map<String, Long> newBases) {
        revisionBases = newBases;
        views.keySet().retainAll(ids);
    }

    void update(String id, Optional<NetworkView> view) {
        view.ifPresentOrElse(network -> views.put(id, network), () -> views.remove(id));
        watchers.stream()
                .filter(watcher -> watcher.id().equals(id))
                .forEach(watcher -> watcher.listener().accept(view));
    }

    private double oldestPendingSeconds() {
        return views.values().stream()
                .map(NetworkView::waitingSince)
                .filter(Objects::nonNull)
                .mapToDouble(since -> Duration.between(since, Instant.now()).toMillis() / 1e3)
                .reduce(0, Math::max);
    }
}
