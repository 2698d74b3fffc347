package io.wattpath.events;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Instant;

/**
 * A checked plan with the scenario that it was checked against; the value on {@link Topic#PLANS}.
 *
 * @param revision the plan covers every event up to this one
 */
public record PublishedPlan(
        String network, long revision, Instant at, NetworkOptions options, Scenario scenario, Plan plan)
        implements Versioned {}
