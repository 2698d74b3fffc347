package io.wattpath.gateway.store;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A network that exists, at one moment.
 *
 * @param state after every event that has been accepted
 * @param published its newest plan, if it has one yet
 * @param waitingSince when the oldest event that is neither planned nor rejected was stored
 * @param attempt the last word of a plan that is taking long
 */
public record NetworkView(
        NetworkState state,
        @Nullable PublishedPlan published,
        @Nullable Instant waitingSince,
        @Nullable Attempt attempt) {
    public String id() {
        return state.network();
    }

    public Scenario scenario() {
        return Objects.requireNonNull(state.scenario());
    }

    /** Whether the plan covers every event up to {@code revision}. */
    public boolean covers(long revision) {
        return published != null && published.revision() >= revision;
    }

    public boolean pending() {
        return !covers(state.acceptedRevision());
    }

    public PublishedPlan requirePlan() {
        if (published == null) {
            throw new Refusal(409, "the network \"" + id() + "\" has no plan yet; GET its /plan to wait for one");
        }
        return published;
    }
}
