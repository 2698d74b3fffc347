package io.wattpath.rgo.planning;

import io.wattpath.events.PublishedPlan;
import org.jspecify.annotations.Nullable;

/**
 * One step of a network, to be published whole or not at all.
 *
 * @param wasLit the plan before it
 * @param lit the plan after it, which is the same one if no event was accepted
 */
public record Revision(
        Fold fold, @Nullable PublishedPlan wasLit, @Nullable PublishedPlan lit) {
    public boolean changesPlan() {
        return !fold.accepted().isEmpty() && (wasLit != null || lit != null);
    }

    Snapshot snapshot() {
        return new Snapshot(fold.state(), lit);
    }
}
