package io.wattpath.planner.check;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.List;

/** Builds whole plans from their settings. */
public final class Plans {
    /** A lightpath's settings, from which its other figures follow. {@code route} lists fibres of the topology. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and routes are arrays throughout the planner
    public record Lit(String id, int[] route, double gbps, Signal signal, double centerThz, double launchDbm) {}

    private Plans() {}

    /** A plan with its power, SNRs, details, fibres, statistics and parameters. It is not checked. */
    public static Plan assemble(
            Scenario scenario, Physics physics, List<Lit> lit, List<Flow> flows, List<Blocked> blocked) {
        return new Figures(scenario, new Layout(physics, lit), flows).plan(blocked);
    }

    /**
     * Works out afresh all that {@link #assemble} does, for a plan that may lack it. The other parts are kept.
     *
     * @throws InvalidInputException if the plan names what the scenario or the plan itself does not have
     */
    public static Plan complete(Scenario scenario, Plan plan) {
        Plan whole = new Figures(scenario, Layout.of(scenario, plan), plan.flows()).plan(plan.blocked());
        return new Plan(
                plan.revision(),
                plan.origin(),
                whole.parameters(),
                whole.power(),
                plan.saving(),
                plan.bounds(),
                whole.statistics(),
                whole.lightpaths(),
                whole.flows(),
                whole.blocked(),
                whole.fibres(),
                plan.change());
    }
}
