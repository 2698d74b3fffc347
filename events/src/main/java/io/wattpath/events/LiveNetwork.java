package io.wattpath.events;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A network as a follower of the topics sees it: the state that was last published, and the events since. The two
 * topics may be read in any order, and any record more than once. Not safe to share between threads.
 */
public final class LiveNetwork {
    private final Deque<LoggedEvent> pending = new ArrayDeque<>();
    private NetworkState settled;
    private NetworkState current;

    public LiveNetwork(String network) {
        settled = NetworkState.absent(network);
        current = settled;
    }

    /** Takes the next record from the network's home partition of {@link Topic#EVENTS}. */
    public void append(LoggedEvent event) {
        if (!current.covers(event.offset())) {
            pending.add(event);
            current = current.apply(event);
        }
    }

    /**
     * Takes a record of {@link Topic#NETWORKS}, which may have rejected an event that could not be planned.
     * If its {@link NetworkState#revisionBase} is new, the events topic has lost its log: start again with a new object.
     */
    public void settle(NetworkState state) {
        if (state.revision() > settled.revision()) {
            settled = state;
            pending.removeIf(event -> state.covers(event.offset()));
            current = state;
            pending.forEach(event -> current = current.apply(event));
        }
    }

    /** What has been planned or rejected. */
    public NetworkState settled() {
        return settled;
    }

    /** With the events that still wait. */
    public NetworkState current() {
        return current;
    }

    public List<LoggedEvent> pending() {
        return List.copyOf(pending);
    }
}
