package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.check.PinnedRules;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A scenario made ready for routing: its demands by numbers, and the routes that they would take alone. */
public final class RoutingProblem {
    /** Lengths this far over a cap are rounding errors. */
    private static final double SLACK_KM = 1e-8;

    /** A fibre is of use if a signal with this share of a transponder's capacity can cross it. */
    public static final double LEAST_USEFUL_LOAD = 1.0 / 32;

    private final Scenario scenario;
    private final Physics physics;
    private final List<ResolvedLightpath> pinned;
    private final List<Signal> narrowSignals;
    private final boolean[] crossable;
    private final ShortestPaths overUsable;
    private final ShortestPaths overCrossable;
    private final List<RoutingRequest> requests = new ArrayList<>();
    private final int ranks;
    private final Map<Integer, List<int[]>> ownRoutes = new ConcurrentHashMap<>();

    public RoutingProblem(Scenario scenario) {
        this.scenario = scenario;
        physics = Physics.of(scenario);
        pinned = PinnedRules.require(scenario, physics);
        Topology topology = physics.topology();
        narrowSignals = physics.transponder()
                .options(LEAST_USEFUL_LOAD * Math.min(physics.transponder().capacityGbps(), scenario.totalGbps()));
        crossable = new boolean[topology.fibreCount()];
        boolean allCrossable = true;
        for (int fibre = 0; fibre < crossable.length; fibre++) {
            int[] hop = {fibre};
            crossable[fibre] =
                    topology.usable(fibre) && narrowSignals.stream().anyMatch(signal -> physics.worksLone(hop, signal));
            allCrossable &= crossable[fibre] == topology.usable(fibre);
        }
        overUsable = new ShortestPaths(topology, topology::usable, topology::km);
        overCrossable =
                allCrossable ? overUsable : new ShortestPaths(topology, fibre -> crossable[fibre], topology::km);
        List<Integer> priorities = scenario.demands().stream()
                .map(Demand::priority)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        ranks = priorities.size();
        for (Demand demand : scenario.demands()) {
            if (demand.gbps() > 0) {
                requests.add(request(
                        demand, Collections.binarySearch(priorities, demand.priority(), Comparator.reverseOrder())));
            }
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public Parameters parameters() {
        return scenario.parameters();
    }

    public Physics physics() {
        return physics;
    }

    public Topology topology() {
        return physics.topology();
    }

    /** The pinned lightpaths that are in service; under duplex, both twins. */
    public List<ResolvedLightpath> pinned() {
        return pinned;
    }

    /** The demands that have traffic, each at its own index. */
    public List<RoutingRequest> requests() {
        return Collections.unmodifiableList(requests);
    }

    /** How many different priorities there are. */
    public int ranks() {
        return ranks;
    }

    /** Every mode at the least useful load, where it reaches furthest. */
    public List<Signal> narrowSignals() {
        return narrowSignals;
    }

    /** Whether a fibre is usable and some mode can cross it. */
    public boolean crossable(int fibre) {
        return crossable[fibre];
    }

    /** Shortest routes in km over all usable fibres, however noisy. */
    public ShortestPaths overUsable() {
        return overUsable;
    }

    /**
     * A demand's shortest route, followed by its backup if it is protected. Empty if its rules leave it no route even
     * on an empty network.
     */
    public List<int[]> ownRoutes(RoutingRequest request) {
        return ownRoutes.computeIfAbsent(
                request.index(),
                index -> request.protection().hasBackup()
                        ? new DisjointRoutes(topology(), this::crossable).find(request)
                        : shortest(request.from(), request.to())
                                .filter(route -> topology().km(route) <= request.maxKm())
                                .stream()
                                .toList());
    }

    /** The shortest route over crossable fibres. Under duplex the two directions take the same links. */
    public Optional<int[]> shortest(int from, int to) {
        return parameters().duplex() && from > to
                ? overCrossable.route(to, from).map(Topology::reversed)
                : overCrossable.route(from, to);
    }

    private RoutingRequest request(Demand demand, int rank) {
        int from = topology().node(demand.from());
        int to = topology().node(demand.to());
        double delayKm =
                Objects.requireNonNullElse(demand.maxDelayMs(), Double.POSITIVE_INFINITY) / Demand.DELAY_MS_PER_KM;
        double stretchKm = parameters().maxStretch() * overUsable.distancesTo(to)[from];
        return new RoutingRequest(
                requests.size(), demand, from, to, Math.min(delayKm, stretchKm) + SLACK_KM, delayKm + SLACK_KM, rank);
    }
}
