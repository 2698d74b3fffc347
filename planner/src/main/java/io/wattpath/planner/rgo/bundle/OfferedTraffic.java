package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.network.Protection;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.routers.Commodity;
import io.wattpath.planner.routers.Outages;
import io.wattpath.planner.routers.TrunkGraph;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The traffic that a search is to carry. Flows with a backup or a required route, and those that may not move after a
 * cut, are fixed on the trunks that they are given on. The rest are free, and start there.
 */
public final class OfferedTraffic {
    final RoutingProblem problem;
    final Predicate<RoutingRequest> moves;
    final List<PlannedFlow<Ride>> fixed;
    final List<RoutingRequest> free;

    /** The share of a lightpath's line rate that traffic may fill, with every link up and after a cut. */
    final double share;

    final double shareAfterCut;
    private final double[] gbps;
    private final boolean keepsLongChains;
    private final Map<RoutingRequest, List<PlannedFlow<Ride>>> given;

    /**
     * @param moves whether a demand is to have room after every cut
     * @param gbps what to carry of each demand, by its index
     * @param flows where traffic rides now
     */
    public OfferedTraffic(
            RoutingProblem problem, Predicate<RoutingRequest> moves, double[] gbps, List<PlannedFlow<Ride>> flows) {
        this(problem, moves, gbps, flows, false);
    }

    private OfferedTraffic(
            RoutingProblem problem,
            Predicate<RoutingRequest> moves,
            double[] gbps,
            List<PlannedFlow<Ride>> flows,
            boolean keepsLongChains) {
        this.keepsLongChains = keepsLongChains;
        this.problem = problem;
        this.moves = moves;
        this.gbps = gbps;
        Predicate<RoutingRequest> isFree = isFree(problem, moves);
        fixed = flows.stream().filter(flow -> !isFree.test(flow.request())).toList();
        free = problem.requests().stream()
                .filter(isFree)
                .filter(request -> gbps[request.index()] > 0)
                .toList();
        given = flows.stream()
                .collect(Collectors.groupingBy(PlannedFlow::request, LinkedHashMap::new, Collectors.toList()));
        shareAfterCut = problem.parameters().maxUtilisationAfterCut();
        // Traffic that a cut does not hit stays where it is, so it must keep to the cap after a cut too.
        share = Math.min(
                problem.parameters().maxUtilisation(),
                problem.parameters().igp() || !problem.scenario().reroutes() ? 1 : shareAfterCut);
    }

    /** All that has a route, as routers that follow shortest paths take it. Whatever has any protection moves. */
    public static OfferedTraffic underIgp(RoutingProblem problem) {
        return new OfferedTraffic(
                problem, request -> request.protection() != Protection.NONE, routableGbps(problem), List.of());
    }

    /** The same, but a flow whose chain is too long for it may stay there. */
    public OfferedTraffic keepingLongChains() {
        return new OfferedTraffic(
                problem,
                moves,
                gbps,
                given.values().stream().flatMap(List::stream).toList(),
                true);
    }

    /** The demands whose flows a search chooses itself. */
    public static Predicate<RoutingRequest> isFree(RoutingProblem problem, Predicate<RoutingRequest> moves) {
        Set<String> bound = problem.scenario().boundDemands();
        return request -> problem.parameters().igp()
                || (moves.test(request)
                        && !request.protection().hasBackup()
                        && !bound.contains(request.demand().id()));
    }

    /** All of every demand that has a route, by its index. */
    public static double[] routableGbps(RoutingProblem problem) {
        return problem.requests().stream()
                .mapToDouble(request -> problem.ownRoutes(request).isEmpty() ? 0 : request.gbps())
                .toArray();
    }

    /** The same traffic, with the free part starting on other flows. */
    public OfferedTraffic startingOn(List<PlannedFlow<Ride>> flows) {
        Set<RoutingRequest> isFree = Set.copyOf(free);
        return new OfferedTraffic(
                problem,
                moves,
                gbps,
                Stream.concat(fixed.stream(), flows.stream().filter(flow -> isFree.contains(flow.request())))
                        .toList());
    }

    double gbps(RoutingRequest request) {
        return gbps[request.index()];
    }

    /** A demand's flows, the largest first. */
    List<PlannedFlow<Ride>> flowsOf(RoutingRequest request) {
        return given.getOrDefault(request, List.of()).stream()
                .sorted(Comparator.comparingDouble(flow -> -flow.gbps()))
                .toList();
    }

    /** Part of a free demand with every link up, starting on a chain unless that is too long for it. */
    Commodity commodity(RoutingRequest request, double partGbps, TrunkGraph graph, List<Ride> chain) {
        int[] trunks = chain.stream().mapToInt(hop -> graph.trunk(hop.route())).toArray();
        double maxKm = request.working().maxKm();
        return new Commodity(
                request.from(),
                request.to(),
                partGbps,
                maxKm,
                1,
                IntStream.of(trunks).mapToDouble(graph::km).sum() <= maxKm || keepsLongChains ? trunks : new int[0]);
    }

    /** A demand that moves, after a cut. */
    Commodity afterCut(RoutingRequest request, double partGbps) {
        return Commodity.afterCut(problem.topology(), request.demand(), partGbps);
    }

    /** By trunk, the load of the fixed flows that stay where they are. */
    Map<Integer, Double> reservedGbps(TrunkGraph graph, int cut) {
        Map<Integer, Double> loads = new HashMap<>();
        for (PlannedFlow<Ride> flow : fixed) {
            for (List<Ride> chain :
                    cut != Outages.NONE && moves.test(flow.request()) ? List.<List<Ride>>of() : flow.chains()) {
                if (chain.stream().noneMatch(hop -> graph.hits(cut, graph.trunk(hop.route())))) {
                    chain.forEach(hop -> loads.merge(graph.trunk(hop.route()), flow.gbps(), Double::sum));
                }
            }
        }
        return loads;
    }
}
