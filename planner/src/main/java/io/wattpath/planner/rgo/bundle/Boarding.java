package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.routers.IgpBundles;
import io.wattpath.planner.routers.IgpMetrics;
import io.wattpath.planner.routers.IgpRouting;
import io.wattpath.planner.routers.Outages;
import io.wattpath.planner.routers.Quota;
import io.wattpath.planner.routers.Strand;
import io.wattpath.planner.routers.TrunkGraph;
import io.wattpath.planner.routers.TunnelProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts traffic on lightpaths that are set. Where not all of it fits, higher priorities go first, and among equals the
 * traffic that is flowing already. With tunnels a flow stays on its lightpaths unless it has reason to move.
 */
public final class Boarding {
    private final OfferedTraffic offer;
    private final Map<Ride, Double> lineGbps;
    private final TrunkGraph graph;
    private final Map<Integer, List<Ride>> members = new HashMap<>();
    private final Map<Ride, Double> loadsGbps = new HashMap<>();

    /** Part of a demand, and whether it is flowing. */
    private record Part(RoutingRequest request, double gbps, List<Ride> chain, boolean live) {
        int tier() {
            return 2 * request.rank() + (live ? 0 : 1);
        }
    }

    /** @param lineGbps every one-way lightpath, in a fixed order */
    public Boarding(OfferedTraffic offer, Map<Ride, Double> lineGbps) {
        this.offer = offer;
        this.lineGbps = lineGbps;
        graph = new TrunkGraph(new Outages(offer.problem.topology(), List.of()));
        lineGbps.forEach((hop, gbps) -> members.computeIfAbsent(graph.add(hop.route(), gbps), key -> new ArrayList<>())
                .add(hop));
    }

    /**
     * The flows. What they lack of a demand is blocked.
     *
     * @param liveGbps by the index of each demand, what is flowing of it
     * @param shorten whether to move tunnels for fewer routers too, and not only for room
     */
    public List<PlannedFlow<Ride>> flows(double[] liveGbps, boolean shorten) {
        List<Part> parts = new ArrayList<>();
        for (RoutingRequest request : offer.free) {
            double leftGbps = offer.gbps(request);
            double leftLiveGbps = liveGbps[request.index()];
            List<PlannedFlow<Ride>> flows = offer.problem.parameters().igp() ? List.of() : offer.flowsOf(request);
            for (int i = 0; i <= flows.size(); i++) {
                double gbps = i == flows.size() || flows.get(i).gbps() > leftGbps - Design.SLACK_GBPS
                        ? leftGbps
                        : flows.get(i).gbps();
                double live = leftLiveGbps > gbps - Design.SLACK_GBPS
                        ? gbps
                        : leftLiveGbps < Design.SLACK_GBPS ? 0 : leftLiveGbps;
                List<Ride> chain = flows.isEmpty()
                        ? List.of()
                        : flows.get(i % flows.size()).working();
                Stream.of(new Part(request, live, chain, true), new Part(request, gbps - live, chain, false))
                        .filter(part -> part.gbps() > 0)
                        .forEach(parts::add);
                leftGbps -= gbps;
                leftLiveGbps -= live;
            }
        }
        return PlannedFlow.merge(offer.problem.parameters().igp() ? underIgp(parts) : inTunnels(parts, shorten));
    }

    /** Routers cannot hold traffic back, so what is admitted of a demand takes all of its paths in the same shares. */
    private List<PlannedFlow<Ride>> underIgp(List<Part> parts) {
        IgpBundles bundles = new IgpBundles(
                graph,
                Outages.NONE,
                new IgpRouting(
                        new IgpMetrics(offer.problem.scenario(), offer.problem.topology()),
                        graph.nodeCount(),
                        parts.stream()
                                .map(part -> offer.afterCut(part.request(), part.gbps()))
                                .toList()));
        double[] roomsGbps = new double[bundles.count()];
        Arrays.setAll(roomsGbps, bundle -> offer.share * bundles.capacityGbps(bundle));
        Map<RoutingRequest, Double> admitted = new LinkedHashMap<>();
        for (Part part : parts.stream()
                .sorted(Comparator.comparingInt(Part::tier).thenComparingDouble(Part::gbps))
                .toList()) {
            Map<Integer, Double> shares = new HashMap<>();
            bundles.strands(offer.afterCut(part.request(), 1))
                    .forEach(strand -> IntStream.of(strand.legs())
                            .forEach(bundle -> shares.merge(bundle, strand.gbps(), Double::sum)));
            double mostGbps = shares.entrySet().stream()
                    .mapToDouble(each -> (roomsGbps[each.getKey()] + TunnelProgram.SLIVER_GBPS / 2) / each.getValue())
                    .min()
                    .orElse(0);
            double gbps = mostGbps >= part.gbps() ? part.gbps() : Math.floor(1e3 * mostGbps - 0.05) / 1e3;
            if (gbps > 0) {
                shares.forEach((bundle, share) -> roomsGbps[bundle] -= gbps * share);
                admitted.merge(part.request(), gbps, Double::sum);
            }
        }
        List<PlannedFlow<Integer>> onBundles = new ArrayList<>();
        for (RoutingRequest request : offer.free) {
            if (admitted.containsKey(request)) {
                bundles.strands(offer.afterCut(request, admitted.getOrDefault(request, 0.0)))
                        .forEach(strand -> onBundles.add(
                                new PlannedFlow<>(request, strand.gbps(), TrunkGraph.key(strand.legs()), List.of())));
            }
        }
        return dealt(
                onBundles,
                bundle -> bundles.trunks(bundle).stream()
                        .flatMap(trunk -> members.getOrDefault(trunk, List.of()).stream())
                        .toList());
    }

    private List<PlannedFlow<Ride>> inTunnels(List<Part> parts, boolean shorten) {
        List<PlannedFlow<Ride>> flows = new ArrayList<>();
        Map<Integer, Double> reservedGbps = new HashMap<>();
        for (PlannedFlow<Ride> flow : offer.fixed.stream()
                .sorted(Comparator.comparingInt(each -> each.request().rank()))
                .toList()) {
            List<Integer> legs = flow.legs().map(this::trunk).toList();
            double roomGbps = legs.stream()
                    .mapToDouble(trunk -> (offer.share * graph.capacityGbps(trunk, Outages.NONE)
                                    - reservedGbps.getOrDefault(trunk, 0.0))
                            / Collections.frequency(legs, trunk))
                    .min()
                    .orElseThrow();
            double gbps = flow.gbps() <= roomGbps + TunnelProgram.SLIVER_GBPS ? flow.gbps() : roomGbps;
            if (gbps > Math.min(TunnelProgram.SLIVER_GBPS, flow.gbps() / 2)) {
                legs.forEach(trunk -> reservedGbps.merge(trunk, gbps, Double::sum));
                flows.add(flow.withGbps(gbps));
            }
        }
        List<List<Strand>> tunnels = TunnelProgram.byTier(
                parts.stream()
                        .map(part -> offer.commodity(part.request(), part.gbps(), graph, part.chain()))
                        .toList(),
                parts.stream().mapToInt(Part::tier).toArray(),
                commodities -> {
                    TunnelProgram program = new TunnelProgram(
                            graph, Outages.NONE, offer.share, reservedGbps, commodities, TunnelProgram.FEWEST_LEGS);
                    return shorten ? program.optimise() : program.carry();
                });
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            for (Strand strand : tunnels.get(i)) {
                boolean stays = Arrays.equals(
                        strand.legs(),
                        part.chain().stream().mapToInt(this::trunk).toArray());
                flows.add(new PlannedFlow<>(
                        part.request(),
                        strand.gbps(),
                        stays
                                ? part.chain()
                                : IntStream.of(strand.legs())
                                        .mapToObj(trunk -> Ride.on(graph.route(trunk)))
                                        .toList(),
                        List.of()));
            }
        }
        return onLightpaths(flows);
    }

    /** Each flow keeps the lightpaths that it names as far as they have room, and the rest is dealt out. */
    private List<PlannedFlow<Ride>> onLightpaths(List<PlannedFlow<Ride>> flows) {
        List<PlannedFlow<Ride>> kept = new ArrayList<>();
        List<PlannedFlow<Integer>> rest = new ArrayList<>();
        for (PlannedFlow<Ride> flow : flows) {
            List<Ride> legs = flow.legs().toList();
            double roomGbps = legs.stream()
                    .mapToDouble(hop -> roomGbps(hop) / Collections.frequency(legs, hop))
                    .min()
                    .orElseThrow();
            double gbps = roomGbps <= TunnelProgram.SLIVER_GBPS
                    ? 0
                    : flow.gbps() <= roomGbps + Transponder.SLACK_GBPS ? flow.gbps() : roomGbps;
            if (gbps > 0) {
                legs.forEach(hop -> loadsGbps.merge(hop, gbps, Double::sum));
                kept.add(flow.withGbps(gbps));
            }
            if (gbps < flow.gbps()) {
                rest.add(flow.withGbps(flow.gbps() - gbps).map(this::trunk));
            }
        }
        kept.addAll(dealt(PlannedFlow.merge(rest), trunk -> members.getOrDefault(trunk, List.of())));
        return kept;
    }

    /** The lightpaths of a leg share its load in proportion to their room. */
    private List<PlannedFlow<Ride>> dealt(List<PlannedFlow<Integer>> flows, IntFunction<List<Ride>> lightpathsOf) {
        Map<Integer, Double> gbps = new HashMap<>();
        flows.forEach(flow -> flow.legs().forEach(leg -> gbps.merge(leg, flow.gbps(), Double::sum)));
        Map<Integer, Quota<Ride>> quotas = new HashMap<>();
        gbps.forEach((leg, load) -> quotas.put(leg, Quota.inProportion(lightpathsOf.apply(leg), this::roomGbps, load)));
        return flows.stream()
                .flatMap(flow -> PlannedFlow.dealt(flow.map(leg -> Objects.requireNonNull(quotas.get(leg)))).stream())
                .toList();
    }

    private double roomGbps(Ride hop) {
        return offer.share * lineGbps.getOrDefault(hop, 0.0) - loadsGbps.getOrDefault(hop, 0.0);
    }

    private int trunk(Ride hop) {
        return graph.trunk(hop.route());
    }
}
