package io.wattpath.gateway.demo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the demo stands on one network. One that is off has nothing but its {@code state}.
 *
 * @param ahead whether it is planned for a forecast, and not for each step's own rates
 * @param networks all of the demo's, beginning with the one that the dashboard opens on
 */
public record DemoState(
        State state,
        @Nullable Pause pausedBecause,
        @Nullable String network,
        @Nullable Boolean synthetic,
        @Nullable String timeOfDay,
        @Nullable Integer step,
        @Nullable Integer steps,
        @Nullable Boolean ahead,
        @Nullable List<String> networks) {
    static final DemoState OFF = new DemoState(State.OFF, null, null, null, null, null, null, null, null);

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
