package io.wattpath.gateway.api;

import io.wattpath.events.PublishedPlan;
import io.wattpath.gateway.demo.DemoState;
import io.wattpath.gateway.store.History;
import io.wattpath.gateway.store.NetworkView;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one client of the event stream has been told. */
final class StreamClient {
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    /** An event of the stream. */
    record StreamEvent(String name, @Nullable String id, Object data) {}

    private final String network;
    private final History history;
    private @Nullable String toldRevision;
    private @Nullable NetworkView toldView;
    private @Nullable DemoState toldDemo;
    private Instant toldAt = Instant.EPOCH;
    private volatile boolean toldDeleted;

    /** @param lastEventId the revision of the last plan that it heard of, before it reconnected */
    StreamClient(String network, History history, @Nullable String lastEventId) {
        this.network = network;
        this.history = history;
        toldRevision = lastEventId;
    }

    boolean knowsOfDeletion() {
        return toldDeleted;
    }

    /** What it has not been told yet, which then counts as told. */
    synchronized List<StreamEvent> nextEvents(Optional<NetworkView> newest, DemoState demo, Instant now) {
        if (newest.isEmpty()) {
            toldDeleted = true;
            return List.of(new StreamEvent("deleted", null, Map.of("id", network)));
        }
        NetworkView view = newest.get();
        List<StreamEvent> events = new ArrayList<>();
        PublishedPlan plan = view.published();
        if (plan != null && !Long.toString(plan.revision()).equals(toldRevision)) {
            toldRevision = Long.toString(plan.revision());
            events.add(new StreamEvent("plan", toldRevision, history.summary(plan)));
        }
        if (!view.equals(toldView) || now.isAfter(toldAt.plus(HEARTBEAT))) {
            toldView = view;
            toldAt = now;
            events.add(new StreamEvent("status", null, Status.of(view, now)));
        }
        if (network.equals(demo.network()) && !demo.equals(toldDemo)) {
            toldDemo = demo;
            events.add(new StreamEvent("demo", null, demo));
        }
        return events;
    }
}
