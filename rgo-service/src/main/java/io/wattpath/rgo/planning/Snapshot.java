package io.wattpath.rgo.planning;

import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import org.jspecify.annotations.Nullable;

/**
 * All that is published of a network.
 *
 * @param lit null once the network is deleted
 */
public record Snapshot(NetworkState state, @Nullable PublishedPlan lit) {
    public static Snapshot absent(String network) {
        return new Snapshot(NetworkState.absent(network), null);
    }
}
