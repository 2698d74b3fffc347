package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.NodeHeap;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Under IGP routing: the flows load each bundle as the routers would, and under {@code reroute} every cut leaves room
 * for what the routers then do with the traffic that is not marked {@code unprotected}.
 */
final class IgpRules {
    /** A bundle's load is a sum of many rounded flows. */
    private static final double SLACK_GBPS = 10 * Tolerance.GBPS;

    private final Scenario scenario;
    private final LitNetwork network;
    private final Topology topology;
    private final Figures figures;
    private final Faults faults;
    private final Map<List<Integer>, Lag> bundles = new LinkedHashMap<>();
    private final Set<String> down = new HashSet<>();
    private final List<List<Lag>> leaving;
    private final List<List<Lag>> entering;

    /** The lightpaths from one node to another, and what they have and carry after the cut at hand. */
    private static final class Lag {
        final int from;
        final int to;
        final List<ResolvedLightpath> members = new ArrayList<>();
        double metric;
        double capacityGbps;
        double gbps;

        Lag(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    IgpRules(Scenario scenario, LitNetwork network, Figures figures, Faults faults) {
        this.scenario = scenario;
        this.network = network;
        this.figures = figures;
        this.faults = faults;
        topology = network.physics().topology();
        leaving = Stream.<List<Lag>>generate(ArrayList::new)
                .limit(topology.nodeCount())
                .toList();
        entering = Stream.<List<Lag>>generate(ArrayList::new)
                .limit(topology.nodeCount())
                .toList();
        for (ResolvedLightpath path : network.lightpaths()) {
            if (IntStream.of(path.route())
                    .anyMatch(fibre -> topology.link(fibre).down())) {
                down.add(path.id());
            }
            int from = topology.tail(path.route()[0]);
            int to = topology.otherEnd(path.route(), from);
            bundles.computeIfAbsent(List.of(from, to), ends -> new Lag(from, to))
                    .members
                    .add(path);
        }
        Map<List<Integer>, Integer> given = new HashMap<>();
        scenario.metrics()
                .forEach(each ->
                        given.put(List.of(topology.node(each.from()), topology.node(each.to())), each.metric()));
        Distances backKm = Distances.backwardsAsBuilt(topology);
        for (Lag bundle : bundles.values()) {
            Integer metric =
                    given.getOrDefault(List.of(bundle.from, bundle.to), given.get(List.of(bundle.to, bundle.from)));
            bundle.metric = metric != null ? metric : 100 + Math.floor(backKm.between(bundle.to, bundle.from) + 0.5);
            leaving.get(bundle.from).add(bundle);
            entering.get(bundle.to).add(bundle);
        }
    }

    void check(List<Flow> flows) {
        route(carried(flows.stream()), path -> true);
        for (Lag bundle : bundles.values()) {
            double statedGbps =
                    bundle.members.stream().mapToDouble(ResolvedLightpath::gbps).sum();
            if (!(Math.abs(statedGbps - bundle.gbps) <= SLACK_GBPS)) {
                faults.add(name(bundle), "routers put %s Gb/s on it, but the flows put %s", bundle.gbps, statedGbps);
            }
        }
        Map<Integer, Map<Demand, Double>> safe = carried(flows.stream().filter(flow -> flow.unprotected() == null));
        for (Outage outage : scenario.reroutes() ? Outage.all(scenario) : List.<Outage>of()) {
            Severance cut = new Severance(network, outage);
            route(safe, path -> !cut.hits(List.of(path.id()))).stream()
                    .filter(demand -> !cut.severs(demand))
                    .findFirst()
                    .ifPresent(demand -> faults.add(cut.place(), "demand %s has no lit path", demand.id()));
            for (Lag bundle : bundles.values()) {
                double mostGbps = scenario.parameters().maxUtilisationAfterCut() * bundle.capacityGbps;
                if (!(bundle.gbps <= mostGbps + SLACK_GBPS)) {
                    faults.add(
                            cut.place(),
                            "routers put %s Gb/s on the %s, which may carry %s",
                            bundle.gbps,
                            name(bundle),
                            mostGbps);
                }
            }
        }
    }

    /** By target. */
    private Map<Integer, Map<Demand, Double>> carried(Stream<Flow> flows) {
        return flows.collect(Collectors.groupingBy(
                flow -> topology.node(figures.demand(flow).to()),
                TreeMap::new,
                Collectors.toMap(figures::demand, Flow::gbps, Double::sum, LinkedHashMap::new)));
    }

    /** Loads the bundles, and returns the demands that have no path. */
    private List<Demand> route(Map<Integer, Map<Demand, Double>> traffic, Predicate<ResolvedLightpath> up) {
        for (Lag bundle : bundles.values()) {
            bundle.capacityGbps = bundle.members.stream()
                    .filter(path -> up.test(path) && !down.contains(path.id()))
                    .mapToDouble(path -> path.signal().lineGbps())
                    .sum();
            bundle.gbps = 0;
        }
        List<Demand> stranded = new ArrayList<>();
        traffic.forEach((target, demands) -> {
            double[] far = new double[topology.nodeCount()];
            Deque<Integer> farthestFirst = distancesTo(target, far);
            double[] heldGbps = new double[far.length];
            demands.forEach((demand, gbps) -> {
                heldGbps[topology.node(demand.from())] += gbps;
                if (Double.isInfinite(far[topology.node(demand.from())])) {
                    stranded.add(demand);
                }
            });
            List<Lag> nextHops = new ArrayList<>();
            for (int node : farthestFirst) {
                nextHops.clear();
                for (Lag bundle : heldGbps[node] == 0 ? List.<Lag>of() : leaving.get(node)) {
                    if (bundle.capacityGbps > 0 && far[node] == bundle.metric + far[bundle.to]) {
                        nextHops.add(bundle);
                    }
                }
                for (Lag bundle : nextHops) {
                    bundle.gbps += heldGbps[node] / nextHops.size();
                    heldGbps[bundle.to] += heldGbps[node] / nextHops.size();
                }
            }
        });
        return stranded;
    }

    private Deque<Integer> distancesTo(int target, double[] far) {
        Deque<Integer> farthestFirst = new ArrayDeque<>();
        Arrays.fill(far, Double.POSITIVE_INFINITY);
        far[target] = 0;
        NodeHeap open = new NodeHeap();
        for (open.add(target, 0); !open.isEmpty(); ) {
            double reached = open.leastKey();
            int node = open.removeLeast();
            if (reached == far[node]) {
                farthestFirst.push(node);
                for (Lag bundle : entering.get(node)) {
                    if (bundle.capacityGbps > 0 && reached + bundle.metric < far[bundle.from]) {
                        far[bundle.from] = reached + bundle.metric;
                        open.add(bundle.from, far[bundle.from]);
                    }
                }
            }
        }
        return farthestFirst;
    }

    private String name(Lag bundle) {
        return "bundle from " + topology.nodeId(bundle.from) + " to " + topology.nodeId(bundle.to);
    }
}
