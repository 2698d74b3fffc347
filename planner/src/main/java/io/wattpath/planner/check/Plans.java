package io.wattpath.planner.check;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.BitSet;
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
        return assemble(scenario, physics, lit, flows, blocked, new BitSet());
    }

    /** The same, with fibres that stay awake whether or not they carry a lightpath. */
    public static Plan assemble(
            Scenario scenario, Physics physics, List<Lit> lit, List<Flow> flows, List<Blocked> blocked, BitSet awake) {
        return new Figures(scenario, new Layout(physics, lit), flows, awake).plan(blocked);
    }

    /**
     * Works out afresh all that {@link #assemble} does, for a plan that may lack it. The other parts are kept.
     *
     * @throws InvalidInputException if the plan names what the scenario or the plan itself does not have
     */
    public static Plan complete(Scenario scenario, Plan plan) {
        Layout layout = Layout.of(scenario, plan);
        BitSet awake = Figures.awake(layout.physics().topology(), plan, new Faults());
        Plan whole = new Figures(scenario, layout, plan.flows(), awake).plan(plan.blocked());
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
                plan.change(),
                whole.awake());
    }
}
