package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.PinnedRules;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario made ready for routing: its demands by numbers, and the routes that they would take alone. */
public final class RoutingProblem {
    /** Lengths this far over a cap are rounding errors. */
    private static final double SLACK_KM = 1e-8;

    /** Traffic is spread over transponders down to this share of what it would put on one. */
    public static final double LEAST_USEFUL_LOAD = 1.0 / 32;

    private final Scenario scenario;
    private final Physics physics;
    private final List<ResolvedLightpath> pinned;
    private final List<Signal> narrowSignals;
    private final boolean[] crossable;
    private final ShortestPaths overUsable;
    private final List<ShortestPaths> byTier = new ArrayList<>();
    private final List<RoutingRequest> requests = new ArrayList<>();
    private final int ranks;
    private final OwnRoutes own;
    private final boolean cut;
    private final boolean routerRules;
    private final AtomicReference<@Nullable RoutingProblem> repaired = new AtomicReference<>();

    public RoutingProblem(Scenario scenario) {
        this.scenario = scenario;
        physics = Physics.of(scenario);
        pinned = PinnedRules.require(scenario, physics);
        Topology topology = physics.topology();
        Transponder transponder = physics.transponder();
        double smallestGbps = scenario.demands().stream()
                .mapToDouble(Demand::gbps)
                .filter(gbps -> gbps > 0)
                .reduce(transponder.capacityGbps(), Math::min);
        narrowSignals = transponder.options(transponder.hasCatalogue() ? 0 : LEAST_USEFUL_LOAD * smallestGbps);
        crossable = crossedBy(narrowSignals);
        // A fibre that only the slowest signals cross is a last resort.
        boolean[] useful = crossedBy(
                transponder.options(LEAST_USEFUL_LOAD * Math.min(transponder.capacityGbps(), scenario.totalGbps())));
        List<IntPredicate> tiers = Arrays.equals(useful, crossable)
                ? List.of(this::crossable)
                : List.of(fibre -> useful[fibre] && crossable[fibre], this::crossable);
        overUsable = new ShortestPaths(topology, topology::usable, topology::km);
        for (IntPredicate tier : tiers) {
            byTier.add(
                    IntStream.range(0, crossable.length).allMatch(fibre -> tier.test(fibre) == topology.usable(fibre))
                            ? overUsable
                            : new ShortestPaths(topology, tier, topology::km));
        }
        routerRules = scenario.hasRouterRules();
        cut = scenario.links().stream().anyMatch(Link::down);
        List<Integer> priorities = scenario.demands().stream()
                .map(Demand::priority)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        ranks = priorities.size();
        Set<String> bound = scenario.boundDemands();
        Distances shortestKm = Distances.forStretch(physics);
        for (Demand demand : scenario.resolvedDemands()) {
            if (demand.gbps() > 0) {
                requests.add(request(
                        demand,
                        Collections.binarySearch(priorities, demand.priority(), Comparator.reverseOrder()),
                        bound.contains(demand.id()),
                        shortestKm));
            }
        }
        own = new OwnRoutes(this, tiers);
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
     * A demand's shortest route, followed by its backup if it has one. Empty if its rules leave it no route even
     * on an empty network.
     */
    public List<int[]> ownRoutes(RoutingRequest request) {
        List<OwnRoutes.Option> options = own.options(request);
        return options.isEmpty() ? List.of() : options.get(0).routes();
    }

    public OwnRoutes own() {
        return own;
    }

    /** See {@link Scenario#hasRouterRules}. */
    public boolean hasRouterRules() {
        return routerRules;
    }

    /** Whether any link is down. */
    public boolean hasCut() {
        return cut;
    }

    /** The same problem with every link up. */
    public RoutingProblem repaired() {
        return !cut
                ? this
                : Objects.requireNonNull(repaired.updateAndGet(known -> known != null
                        ? known
                        : new RoutingProblem(scenario.withPinned(List.of())
                                .withLinks(scenario.links().stream()
                                        .map(link -> link.withDown(false))
                                        .toList()))));
    }

    /** Whether a demand would have all the routes that it asks for if every link were up. */
    public boolean routableWhenRepaired(RoutingRequest request) {
        RoutingProblem whole = repaired();
        return !whole.ownRoutes(whole.requests.get(request.index())).isEmpty();
    }

    /** The shortest route over crossable fibres. Under duplex the two directions take the same links. */
    public Optional<int[]> shortest(int from, int to) {
        return byTier.stream()
                .flatMap(paths -> (parameters().duplex() && from > to
                                ? paths.route(to, from).map(Topology::reversed)
                                : paths.route(from, to))
                        .stream())
                .findFirst();
    }

    private boolean[] crossedBy(List<Signal> signals) {
        boolean[] crossed = new boolean[topology().fibreCount()];
        for (int fibre = 0; fibre < crossed.length; fibre++) {
            int[] hop = {fibre};
            crossed[fibre] =
                    topology().usable(fibre) && signals.stream().anyMatch(signal -> physics.worksLone(hop, signal));
        }
        return crossed;
    }

    private RoutingRequest request(Demand demand, int rank, boolean bound, Distances shortestKm) {
        int from = topology().node(demand.from());
        int to = topology().node(demand.to());
        double delayKm =
                Objects.requireNonNullElse(demand.maxDelayMs(), Double.POSITIVE_INFINITY) / Demand.DELAY_MS_PER_KM;
        double maxStretch = bound ? Double.POSITIVE_INFINITY : parameters().maxStretch();
        double stretchKm = Double.isFinite(maxStretch) ? maxStretch * shortestKm.between(from, to) : maxStretch;
        Exclusion avoided = Exclusion.avoidedBy(topology(), demand.requiredRoute());
        List<Integer> via = demand.requiredRoute().via().stream()
                .filter(hop -> !hop.loose())
                .map(hop -> topology().node(hop.node()))
                .toList();
        return new RoutingRequest(
                requests.size(),
                demand,
                new RouteLimits(from, to, Math.min(delayKm, stretchKm) + SLACK_KM, avoided, via),
                new RouteLimits(from, to, delayKm + SLACK_KM, avoided, List.of()),
                rank);
    }
}
