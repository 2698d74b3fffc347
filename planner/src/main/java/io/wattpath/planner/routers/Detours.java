package io.wattpath.planner.routers;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Reroute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the tunnels that carry a plan's flows after each cut. A flow that the cut does not hit moves only to make room, and gives way only to a higher priority. */
final class Detours {
    private static final double TRICKLE_GBPS = 1e-3;

    private final double share;
    private final TrunkGraph graph;
    private final Map<String, Demand> moving;
    private final List<Flow> flows;
    private final Map<String, Integer> trunkOf = new HashMap<>();
    private final Map<Integer, List<Rerouting.Adjacency>> members = new HashMap<>();
    private final List<Integer> priorities;

    /** For each demand, the most that any cut so far has left without room, and that cut. */
    private final Map<String, Shortage> shortages = new HashMap<>();

    private record Shortage(double gbps, Outage outage) {}

    /** Traffic of one demand on one chain of trunks. */
    private record Tunnelled(Demand demand, List<Integer> trunks) {}

    private final Map<Tunnelled, Double> tunnelled = new LinkedHashMap<>();

    /** @param moving the demands under {@code reroute}, by id */
    Detours(
            double share,
            TrunkGraph graph,
            List<Rerouting.Adjacency> lit,
            Map<String, Demand> moving,
            List<Flow> flows) {
        this.share = share;
        this.graph = graph;
        this.moving = moving;
        this.flows = flows;
        for (Rerouting.Adjacency each : lit) {
            trunkOf.put(each.id(), graph.trunk(each.route()));
            members.computeIfAbsent(graph.trunk(each.route()), key -> new ArrayList<>())
                    .add(each);
        }
        for (Flow flow : flows) {
            Demand demand = moving.get(flow.demand());
            if (demand != null) {
                tunnelled.merge(
                        new Tunnelled(
                                demand,
                                flow.lightpaths().stream().map(this::trunk).toList()),
                        flow.gbps(),
                        Double::sum);
            }
        }
        priorities = moving.values().stream()
                .map(Demand::priority)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Empty if nothing moves. */
    Optional<Reroute> after(int cut) {
        Map<Integer, Double> reservedGbps = new HashMap<>();
        stayingGbps(cut, moving.keySet()).forEach((id, gbps) -> reservedGbps.merge(trunk(id), gbps, Double::sum));
        List<Tunnelled> owners = new ArrayList<>();
        List<Commodity> commodities = new ArrayList<>();
        IntStream.Builder tiers = IntStream.builder();
        Map<String, Double> givenUpGbps = new HashMap<>();
        shortages.forEach((id, shortage) -> givenUpGbps.put(id, shortage.gbps()));
        Topology topology = graph.outages().topology();
        tunnelled.forEach((each, gbps) -> {
            Commodity whole = Commodity.afterCut(topology, each.demand(), gbps);
            if (graph.outages().severs(cut, whole.from(), whole.to())) {
                return;
            }
            boolean hit = each.trunks().stream().anyMatch(trunk -> graph.hits(cut, trunk));
            // What has no room in an earlier cut is the first to give way again, so that the least is marked in all.
            double lastGbps =
                    hit ? Math.min(gbps, givenUpGbps.getOrDefault(each.demand().id(), 0.0)) : 0;
            givenUpGbps.merge(each.demand().id(), -lastGbps, Double::sum);
            int tier = 1 + 3 * priorities.indexOf(each.demand().priority());
            // A plan cannot list a demand with no flow at all, so one that gives way keeps a trickle.
            double keptGbps = hit || tier == 1 ? 0 : Math.min(gbps, TRICKLE_GBPS);
            new TreeMap<>(Map.of(0, keptGbps, hit ? tier + 1 : tier, gbps - keptGbps - lastGbps, tier + 2, lastGbps))
                    .forEach((own, partGbps) -> {
                        if (partGbps > 0) {
                            owners.add(each);
                            tiers.add(own);
                            commodities.add(whole.withGbps(partGbps)
                                    .startingOn(hit ? TunnelBasis.LOST : TrunkGraph.fibres(each.trunks())));
                        }
                    });
        });
        List<List<Strand>> found = TunnelProgram.byTier(
                commodities,
                tiers.build().toArray(),
                some -> new TunnelProgram(graph, cut, share, reservedGbps, some, 0).carry());
        Map<Tunnelled, Double> after = new LinkedHashMap<>();
        Map<String, Double> lostGbps = new HashMap<>();
        Set<String> listed = new HashSet<>();
        for (int i = 0; i < owners.size(); i++) {
            Demand demand = owners.get(i).demand();
            lostGbps.merge(demand.id(), commodities.get(i).gbps() - TunnelProgram.gbps(found.get(i)), Double::sum);
            for (Strand strand : found.get(i)) {
                after.merge(new Tunnelled(demand, TrunkGraph.key(strand.legs())), strand.gbps(), Double::sum);
            }
        }
        owners.stream()
                .filter(each -> Math.abs(after.getOrDefault(each, 0.0) - tunnelled.getOrDefault(each, 0.0))
                                > TunnelProgram.SLIVER_GBPS
                        || each.trunks().stream().anyMatch(trunk -> graph.hits(cut, trunk)))
                .forEach(each -> listed.add(each.demand().id()));
        Outage outage = graph.outages().outage(cut);
        lostGbps.forEach((id, gbps) -> {
            if (gbps > 5 * TunnelProgram.SLIVER_GBPS) {
                shortages.merge(
                        id, new Shortage(gbps, outage), (known, other) -> other.gbps() > known.gbps() ? other : known);
            }
        });
        List<Flow> detours = dealt(cut, after, listed);
        return detours.isEmpty() ? Optional.empty() : Optional.of(new Reroute(outage.links(), detours));
    }

    /** The flows, with as much of each demand marked as the worst cut so far has left without room. */
    List<Flow> markedFlows() {
        Map<String, Double> leftGbps = new HashMap<>();
        shortages.forEach((id, shortage) -> leftGbps.put(id, shortage.gbps()));
        List<Flow> marked = new ArrayList<>();
        for (boolean hit : new boolean[] {true, false}) {
            for (Flow flow : flows) {
                Shortage shortage = shortages.get(flow.demand());
                if (hit == (shortage == null || crosses(flow, shortage.outage()))) {
                    double gbps = leftGbps.getOrDefault(flow.demand(), 0.0);
                    gbps = gbps < TunnelProgram.SLIVER_GBPS
                            ? 0
                            : gbps > flow.gbps() - TunnelProgram.SLIVER_GBPS ? flow.gbps() : gbps;
                    leftGbps.merge(flow.demand(), -gbps, Double::sum);
                    if (gbps < flow.gbps()) {
                        marked.add(Rerouting.marked(flow, flow.gbps() - gbps, flow.unprotected()));
                    }
                    if (shortage != null && gbps > 0) {
                        marked.add(Rerouting.marked(
                                flow,
                                gbps,
                                "a cut of " + shortage.outage().name()
                                        + " leaves it no room on the lightpaths that stay lit"));
                    }
                }
            }
        }
        return marked;
    }

    private boolean crosses(Flow flow, Outage outage) {
        return flow.lightpaths().stream()
                .anyMatch(id -> outage.hits(graph.outages().topology(), TrunkGraph.fibres(graph.route(trunk(id)))));
    }

    /** Deals the tunnels of the listed demands out to lightpaths, beside the flows that stay. */
    private List<Flow> dealt(int cut, Map<Tunnelled, Double> after, Set<String> listed) {
        Map<String, Double> before = stayingGbps(cut, listed);
        // A lightpath may be too full for the cap after a cut although its trunk is not.
        Set<String> tooFull = members.values().stream()
                .flatMap(List::stream)
                .filter(each ->
                        before.getOrDefault(each.id(), 0.0) > share * each.lineGbps() + TunnelProgram.SLIVER_GBPS)
                .map(Rerouting.Adjacency::id)
                .collect(Collectors.toSet());
        flows.stream()
                .filter(flow -> !tooFull.isEmpty()
                        && moving.containsKey(flow.demand())
                        && !Collections.disjoint(flow.lightpaths(), tooFull))
                .forEach(flow -> listed.add(flow.demand()));
        Map<String, Double> staying = tooFull.isEmpty() ? before : stayingGbps(cut, listed);
        after.keySet().removeIf(each -> !listed.contains(each.demand().id()));
        Map<Integer, Double> movedGbps = new HashMap<>();
        after.forEach((each, gbps) -> each.trunks().forEach(trunk -> movedGbps.merge(trunk, gbps, Double::sum)));
        Map<Integer, Quota<Rerouting.Adjacency>> quotas = new HashMap<>();
        movedGbps.forEach((trunk, gbps) -> quotas.put(
                trunk,
                Quota.inProportion(
                        members.getOrDefault(trunk, List.of()),
                        each -> share * each.lineGbps() - staying.getOrDefault(each.id(), 0.0),
                        gbps)));
        List<Flow> detours = new ArrayList<>();
        after.forEach((each, gbps) -> Quota.deal(
                gbps,
                each.trunks().stream()
                        .map(trunk -> Objects.requireNonNull(quotas.get(trunk)))
                        .toList(),
                (legs, pieceGbps) -> detours.add(new Flow(
                        each.demand().id(),
                        Flow.tidy(pieceGbps),
                        legs.stream().map(Rerouting.Adjacency::id).toList(),
                        List.of()))));
        return detours;
    }

    /** By lightpath, the load of the chains that a cut leaves whole, but for those of some demands. */
    private Map<String, Double> stayingGbps(int cut, Set<String> except) {
        Map<String, Double> loads = new HashMap<>();
        for (Flow flow : flows) {
            for (List<String> chain : except.contains(flow.demand())
                    ? List.<List<String>>of()
                    : List.of(flow.lightpaths(), flow.backup())) {
                if (chain.stream().noneMatch(id -> graph.hits(cut, trunk(id)))) {
                    chain.forEach(id -> loads.merge(id, flow.gbps(), Double::sum));
                }
            }
        }
        return loads;
    }

    private int trunk(String lightpath) {
        return Objects.requireNonNull(trunkOf.get(lightpath), lightpath);
    }
}
