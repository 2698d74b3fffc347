package io.wattpath.planner;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded scenarios of the awkward kinds: disconnected, overloaded, one-way, parallel, empty, and under any rules. */
public final class RandomNetworks {
    private final SplittableRandom random;

    public RandomNetworks(long seed) {
        random = new SplittableRandom(seed);
    }

    /** A connected mesh with traffic that fits, and no rules. */
    public Scenario mesh(int nodes, double meanGbps) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < nodes + nodes / 2; i++) {
            int to = i < nodes ? (i + 1) % nodes : (i + 2 + random.nextInt(nodes - 3)) % nodes;
            links.add(Link.of("l" + i, "n" + i % nodes, "n" + to, 100 + random.nextInt(500)));
        }
        List<Demand> demands = new ArrayList<>();
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                if (from != to) {
                    demands.add(Demand.of("n" + from, "n" + to, Math.ceil(meanGbps * random.nextExponential())));
                }
            }
        }
        return Networks.scenario(links, demands);
    }

    public Scenario awkward() {
        int nodes = 2 + random.nextInt(7);
        double scaleKm = pick(30, 300, 300, 1500, 5000);
        List<Link> links = IntStream.range(0, random.nextInt(nodes, 3 * nodes) - random.nextInt(3))
                .mapToObj(i -> link("l" + i, nodes, scaleKm))
                .toList();
        double meanGbps = pick(0, 0.01, 10, 60, 60, 300, 300, 900);
        List<Demand> demands = IntStream.range(0, random.nextInt(4 * nodes))
                .mapToObj(i -> demand("d" + i, nodes, meanGbps, scaleKm))
                .toList();
        return new Scenario(
                "random",
                IntStream.range(0, nodes).mapToObj(i -> Node.of("n" + i)).toList(),
                links,
                demands,
                parameters());
    }

    /** The same with required routes on some of its demands. */
    public Scenario withRequiredRoutes(Scenario scenario) {
        return Networks.withEveryDemand(scenario, demand -> {
            List<String> others = scenario.nodes().stream()
                    .map(Node::id)
                    .filter(id -> !id.equals(demand.from()) && !id.equals(demand.to()))
                    .toList();
            RequiredRoute route = RequiredRoute.NONE;
            if (!others.isEmpty() && chance(0.3)) {
                route = route.withVia(IntStream.range(0, random.nextInt(1, 3))
                        .mapToObj(i -> new RequiredRoute.Hop(any(others), chance(0.4)))
                        .toList());
            } else if (!others.isEmpty() && chance(0.2)) {
                route = route.withAvoided(List.of(), List.of(any(others)));
            }
            if (!scenario.links().isEmpty() && chance(0.15)) {
                route = route.withAvoided(List.of(any(scenario.links()).id()), route.avoidNodes());
            }
            String other = any(scenario.demands()).id();
            if (!other.equals(demand.id()) && chance(0.25)) {
                route = route.withApartFrom(List.of(new RequiredRoute.Apart(
                        other, List.of(Protection.values()).get(random.nextInt(1, 5)))));
            }
            return demand.withRequiredRoute(route);
        });
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** The same network a little later: other rates, and perhaps a link that has gone down or come back. */
    public Scenario later(Scenario scenario) {
        return Networks.withEveryDemand(
                        scenario,
                        demand -> demand.withGbps(chance(0.1) ? 0 : demand.gbps() * random.nextDouble(0.6, 1.6)))
                .withLinks(scenario.links().stream()
                        .map(link -> chance(0.08) ? link.withDown(!link.down()) : link)
                        .toList())
                .withParameters(chance(0.1) ? parameters() : scenario.parameters());
    }

    private Link link(String id, int nodes, double scaleKm) {
        int from = random.nextInt(nodes);
        double km = Math.ceil(scaleKm * random.nextDouble(0.3, 2));
        Link link = Link.of(id, "n" + from, "n" + (from + 1 + random.nextInt(nodes - 1)) % nodes, km)
                .withOneWay(chance(0.15))
                .withDown(chance(0.05))
                .withAlwaysOn(chance(0.1))
                .withRiskGroups(chance(0.3) ? List.of("duct" + random.nextInt(3)) : List.of())
                .withReserved(
                        chance(0.15) ? List.of(new FrequencyRange(193.5, 193.5 + random.nextDouble(0.3))) : List.of());
        return chance(0.15) && km < 400
                ? link.withSpans(List.of(0.3 * km, 0.7 * km), random.nextDouble(0.17, 0.26))
                : link;
    }

    private Demand demand(String id, int nodes, double meanGbps, double scaleKm) {
        int from = random.nextInt(nodes);
        return Demand.of(
                        id,
                        "n" + from,
                        "n" + (from + 1 + random.nextInt(nodes - 1)) % nodes,
                        meanGbps * random.nextExponential())
                .withPriority(chance(0.3) ? random.nextInt(3) : 0)
                .withMaxDelayMs(
                        chance(0.15)
                                ? Double.valueOf(scaleKm * Demand.DELAY_MS_PER_KM * random.nextDouble(1, 4))
                                : null)
                .withProtection(chance(0.2) ? List.of(Protection.values()).get(random.nextInt(5)) : Protection.NONE);
    }

    private Parameters parameters() {
        Parameters parameters = Parameters.DEFAULTS;
        List<Map.Entry<String, Object>> rules = List.of(
                Map.entry("bandGhz", pick(60, 200, 500)),
                Map.entry("flexGrid", true),
                Map.entry("duplex", true),
                Map.entry("catalogue", Networks.CATALOGUE),
                Map.entry("marginDb", pick(1, 3)),
                Map.entry("transpondersPerNode", pick(0, 1, 3, 6)),
                Map.entry("maxStretch", pick(1, 1.5)),
                Map.entry("maxLaunchDbm", pick(-6, 0)),
                Map.entry("fixedLaunch", true),
                Map.entry("transmitterSnrDb", 30),
                Map.entry("roadmSnrDb", 32),
                Map.entry("capacityGbps", pick(100, 1000)),
                Map.entry("noiseModel", "paper"));
        for (Map.Entry<String, Object> rule : rules) {
            parameters = chance(0.2) ? parameters.with(rule.getKey(), rule.getValue()) : parameters;
        }
        return parameters;
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
