package io.wattpath.events;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked plan with the scenario that it was checked against; the value on {@link Topic#PLANS}.
 *
 * @param revision the plan covers every event up to this one
 * @param keptUntil lightpaths that a feed's rates may not switch off yet, with the time from which they may; null for none
 */
public record PublishedPlan(
        String network,
        long revision,
        Instant at,
        NetworkOptions options,
        Scenario scenario,
        Plan plan,
        @Nullable Map<String, Instant> keptUntil)
        implements Versioned {
    public PublishedPlan(
            String network, long revision, Instant at, NetworkOptions options, Scenario scenario, Plan plan) {
        this(network, revision, at, options, scenario, plan, null);
    }
}
