package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Plan;

/** The exact check. It trusts only a plan's settings and flows, and works out everything else itself. */
public final class PlanCheck {
    private PlanCheck() {}

    /** Judges a plan by the scenario's rules and parameters. A malformed plan gives faults, never an exception. */
    public static Verdict check(Scenario scenario, Plan plan) {
        Faults faults = new Faults();
        Physics physics = Physics.of(scenario);
        LitNetwork network = LitNetwork.of(physics, plan.lightpaths(), faults::add);
        FlowRules.checkNames(scenario, plan, faults);
        boolean readable = faults.messages().isEmpty();
        new LightpathRules(network, faults).check();
        PinnedRules.check(scenario, network, faults);
        if (!readable) {
            return new Verdict(faults.messages(), null, null);
        }
        Figures figures = new Figures(scenario, network, plan.flows(), Figures.awake(physics.topology(), plan, faults));
        FlowRules flowRules = new FlowRules(network, figures, faults);
        flowRules.check(scenario, plan);
        new RerouteRules(scenario, network, figures, flowRules, faults).check(plan);
        if (scenario.parameters().igp()) {
            new IgpRules(scenario, network, figures, faults).check(plan.flows());
        }
        new RouteRules(network, figures, faults).check(scenario, plan.flows());
        Plan actual = figures.plan(plan.blocked());
        new StatedFigures(faults).check(plan, actual);
        return new Verdict(faults.messages(), actual.power(), actual.statistics());
    }
}
