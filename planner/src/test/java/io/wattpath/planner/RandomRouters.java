package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Metric;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded rules for the routers, on top of any scenario. */
public final class RandomRouters {
    private RandomRouters() {}

    /** By turns: IGP with and without {@code reroute}, and tunnels for all demands or beside other protection. */
    public static Scenario on(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario capped = scenario.withParameter("maxUtilisation", random.nextInt(3) == 0 ? 0.7 : null)
                .withParameter("maxUtilisationAfterCut", random.nextInt(3) == 0 ? 0.9 : null);
        return switch (Math.floorMod(seed, 5)) {
            case 0 -> capped.withParameter("protection", "reroute");
            case 1 ->
                Networks.withEveryDemand(
                        capped, demand -> random.nextBoolean() ? demand.withProtection(Protection.REROUTE) : demand);
            default ->
                Networks.withEveryDemand(
                                capped,
                                demand -> Demand.of(demand.id(), demand.from(), demand.to(), demand.gbps())
                                        .withPriority(demand.priority()))
                        .withMetrics(
                                random.nextBoolean()
                                        ? List.of()
                                        : scenario.links().stream()
                                                .map(link -> List.of(link.from(), link.to()))
                                                .distinct()
                                                .map(ends ->
                                                        new Metric(ends.get(0), ends.get(1), 1 + random.nextInt(2)))
                                                .toList())
                        .withParameter("ipRouting", "igp")
                        .withParameter("protection", Math.floorMod(seed, 5) == 2 ? null : "reroute");
        };
    }

    /** A mesh of pluggables with a shared duct and a spur, whose cut splits it. */
    public static Scenario backbone(long seed, int nodes) {
        Scenario mesh = new RandomNetworks(seed).mesh(nodes, 150);
        List<Link> links = new ArrayList<>(mesh.links().stream()
                .map(link ->
                        link.id().equals("l0") || link.id().equals("l2") ? link.withRiskGroups(List.of("duct")) : link)
                .toList());
        links.add(Link.of("spur", "n1", "far", 90));
        List<Demand> demands = new ArrayList<>(mesh.demands());
        demands.addAll(demands("far>n0 300", "n3>far 120"));
        return scenario(links, demands)
                .withParameter("catalogue", Networks.CATALOGUE)
                .withParameter("duplex", true)
                .withParameter("bandGhz", 4800)
                .withParameter("groomingPjPerBit", 20)
                .withParameter("amplifierSleep", false);
    }
}
