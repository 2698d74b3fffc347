package io.wattpath.gateway.demo;

import org.jspecify.annotations.Nullable;

/** Where the demo stands. One that is off has nothing but its {@code state}. */
public record DemoState(
        State state,
        @Nullable Pause pausedBecause,
        @Nullable String network,
        @Nullable Boolean synthetic,
        @Nullable String timeOfDay,
        @Nullable Integer step,
        @Nullable Integer steps) {
    static final DemoState OFF = new DemoState(State.OFF, null, null, null, null, null, null);

    /** Whether the day advances. */
    public enum State {
        OFF,
        RUNNING,
        PAUSED
    }

    /** Why it does not: someone asked for that, or changed the network. */
    public enum Pause {
        REQUESTED,
        CHANGED
    }
}
