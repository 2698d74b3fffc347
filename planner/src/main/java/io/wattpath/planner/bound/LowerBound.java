package io.wattpath.planner.bound;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.Plans;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Bounds;
import io.wattpath.planner.plan.Plan;

/** Lower bounds on watts, which hold under every rule of a scenario. */
public final class LowerBound {
    private LowerBound() {}

    /** Bounds every plan that carries as much of each demand as this one does. */
    public static Bounds of(Scenario scenario, Plan plan) {
        LitNetwork layout = Plans.resolve(scenario, plan);
        Physics physics = layout.physics();
        Distances hops = new Distances(physics.topology(), fibre -> 1);
        Traffic traffic = new Traffic(scenario, physics.topology(), plan.flows());
        DualPrices tariff = new DualPrices(physics);
        double totalW = new TransponderBound(physics, tariff, traffic, hops).watts()
                + new AmplifierBound(physics, tariff, traffic, hops).watts();
        double ownW = layout.lightpaths().stream()
                .mapToDouble(path -> wattsAlone(physics, path))
                .sum();
        return new Bounds(roundedDown(totalW), roundedDown(ownW));
    }

    private static double wattsAlone(Physics physics, ResolvedLightpath path) {
        double watts = path.signal().watts();
        return Math.min(
                watts,
                physics.cheapestAlone(path.route(), path.gbps())
                        .map(Signal::watts)
                        .orElse(watts));
    }

    private static double roundedDown(double watts) {
        return Math.floor(watts * 100) / 100;
    }
}
