package io.wattpath.rgo.planning;

import io.wattpath.events.Cause;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.PublishedPlan;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One step of a network, to be published whole or not at all.
 *
 * @param wasLit the plan before it
 * @param lit the plan after it, which is the same one if no event was accepted
 * @param cause of a new plan
 */
public record Revision(
        EventBatch batch,
        @Nullable PublishedPlan wasLit,
        @Nullable PublishedPlan lit,
        @Nullable Cause cause) {
    public boolean changesPlan() {
        return !batch.accepted().isEmpty() && (wasLit != null || lit != null);
    }

    /** The event that takes up a deferred optimise again, under a revision of its own. */
    public Optional<NetworkEvent> followUp() {
        if (cause == null || !cause.optimiseDeferred()) {
            return Optional.empty();
        }
        String by = batch.last(NetworkEvent.Type.OPTIMISE)
                .map(LoggedEvent::event)
                .map(NetworkEvent::by)
                .orElse(null);
        return Optional.of(NetworkEvent.optimise(null).withBy(by).withSentAt(Instant.now()));
    }

    Snapshot snapshot() {
        return new Snapshot(batch.state(), lit);
    }
}
