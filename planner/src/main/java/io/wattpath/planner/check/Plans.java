package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.BitSet;
import java.util.List;

/** Builds whole plans from their settings. */
public final class Plans {
    private Plans() {}

    /** A plan with its power, SNRs, details, fibres, statistics and parameters. It is not checked. */
    public static Plan assemble(
            Scenario scenario, Physics physics, List<ResolvedLightpath> lit, List<Flow> flows, List<Blocked> blocked) {
        return assemble(scenario, physics, lit, flows, blocked, new BitSet());
    }

    /** The same, with fibres that stay awake whether or not they carry a lightpath. */
    public static Plan assemble(
            Scenario scenario,
            Physics physics,
            List<ResolvedLightpath> lit,
            List<Flow> flows,
            List<Blocked> blocked,
            BitSet awake) {
        return new Figures(scenario, new LitNetwork(physics, lit), flows, awake).plan(blocked);
    }

    /**
     * Works out afresh all that {@link #assemble} does, for a plan that may lack it. The other parts are kept.
     *
     * @throws InvalidInputException if the plan names what the scenario or the plan itself does not have
     */
    public static Plan complete(Scenario scenario, Plan plan) {
        LitNetwork network = resolve(scenario, plan);
        BitSet awake = Figures.awake(network.physics().topology(), plan, new Faults());
        Plan whole = new Figures(scenario, network, plan.flows(), awake).plan(plan.blocked());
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
                whole.awake(),
                plan.reroutes());
    }

    /**
     * Lays out a plan's lightpaths, in the plan's order.
     *
     * @throws InvalidInputException if the plan names what the scenario or the plan itself does not have
     */
    public static LitNetwork resolve(Scenario scenario, Plan plan) {
        Faults faults = new Faults();
        LitNetwork network = LitNetwork.of(Physics.of(scenario), plan.lightpaths(), faults::add);
        FlowRules.checkNames(scenario, plan, faults);
        faults.throwIfAny();
        return network;
    }
}
