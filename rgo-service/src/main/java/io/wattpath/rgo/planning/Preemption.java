package io.wattpath.rgo.planning;

import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stops a round whose plan would be wrong as soon as it is published: an event has come that cuts or removes a link which the
 * round takes to be in service, or that deletes the network. Other events wait for the next round.
 */
public final class Preemption implements Monitor {
    private final List<PendingEvent> arrived = new ArrayList<>();
    private @Nullable NetworkState planned;
    private @Nullable NetworkState ahead;
    private volatile boolean cancelled;

    /** Takes an event that came after the round began. */
    public synchronized void arrived(PendingEvent event) {
        if (event.peek()
                .filter(change -> change.type() != NetworkEvent.Type.TRAFFIC)
                .isPresent()) {
            arrived.add(event);
            lookAt(event);
        }
    }

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    /** Says which state the round plans for. */
    synchronized void planning(NetworkState state) {
        planned = state;
        ahead = state;
        arrived.forEach(this::lookAt);
    }

    /** Applies the event, since one that is rejected or repeated cuts nothing. */
    private void lookAt(PendingEvent event) {
        Scenario before = planned == null ? null : planned.scenario();
        if (before != null && ahead != null && !cancelled) {
            ahead = ahead.apply(event.parse());
            Scenario after = ahead.scenario();
            if (after == null || !inService(after).containsAll(inService(before))) {
                cancel();
            }
        }
    }

    private static Set<String> inService(Scenario scenario) {
        return scenario.links().stream()
                .filter(link -> !link.down())
                .map(Link::id)
                .collect(Collectors.toSet());
    }
}
