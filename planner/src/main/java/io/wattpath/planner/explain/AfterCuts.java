package io.wattpath.planner.explain;

import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routers.Commodity;
import io.wattpath.planner.routers.FirstSecond;
import io.wattpath.planner.routers.IgpBundles;
import io.wattpath.planner.routers.IgpMetrics;
import io.wattpath.planner.routers.IgpRouting;
import io.wattpath.planner.routers.Outages;
import io.wattpath.planner.routers.Strand;
import io.wattpath.planner.routers.TrunkGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each cut puts a valid plan's traffic: on the routers' shortest paths, or on the plan's own detours. */
abstract sealed class AfterCuts permits AfterCuts.UnderIgp, AfterCuts.OnDetours {
    final LitNetwork network;
    final Outages outages;

    private AfterCuts(LitNetwork network, Outages outages) {
        this.network = network;
        this.outages = outages;
    }

    static AfterCuts of(Scenario scenario, Plan plan, LitNetwork network) {
        Outages outages = new Outages(network.physics().topology(), Outage.all(scenario));
        return scenario.parameters().igp()
                ? new UnderIgp(scenario, plan, network, outages)
                : new OnDetours(plan, network, outages);
    }

    /** The load after a cut of each bundle that has any, by its two ends. */
    abstract Map<List<Integer>, Double> loadsGbps(int cut);

    /** The paths of a demand's flows after a cut; empty if the cut leaves them as they are. */
    abstract Optional<DemandExplanation.AfterCut> outcome(int cut, Demand demand, List<Flow> flows);

    final boolean hits(int cut, List<String> chain) {
        return outages.outage(cut).hits(outages.topology(), network.route(chain));
    }

    final DemandExplanation.AfterCut outcome(
            int cut, Demand demand, double lostGbps, List<DemandExplanation.WayRound> detours) {
        Topology topology = outages.topology();
        return new DemandExplanation.AfterCut(
                outages.outage(cut).name(),
                outages.severs(cut, topology.node(demand.from()), topology.node(demand.to())),
                Rounding.to(3, Math.max(0, lostGbps)),
                detours);
    }

    static List<Integer> ends(Topology topology, ResolvedLightpath lit) {
        return List.of(topology.tail(lit.route()[0]), topology.head(lit.route()[lit.route().length - 1]));
    }

    private static double gbps(List<Flow> flows) {
        return flows.stream().mapToDouble(Flow::gbps).sum();
    }

    static final class UnderIgp extends AfterCuts {
        private final TrunkGraph graph;
        private final List<IgpBundles> byCut;
        private final BitSet overloading = new BitSet();

        private UnderIgp(Scenario scenario, Plan plan, LitNetwork network, Outages outages) {
            super(network, outages);
            graph = new TrunkGraph(outages);
            network.lightpaths()
                    .forEach(lit ->
                            graph.add(TrunkGraph.key(lit.route()), lit.signal().lineGbps()));
            IgpMetrics metrics = new IgpMetrics(scenario, outages.topology());
            List<Commodity> traffic = FirstSecond.carried(scenario, outages.topology(), plan.flows());
            byCut = IntStream.range(0, outages.count())
                    .mapToObj(cut -> new IgpBundles(graph, cut, new IgpRouting(metrics, graph.nodeCount(), traffic)))
                    .toList();
            IntStream.range(0, outages.count())
                    .forEach(cut -> overloading.set(cut, !byCut.get(cut).carriesAll(1)));
        }

        @Override
        Map<List<Integer>, Double> loadsGbps(int cut) {
            IgpBundles bundles = byCut.get(cut);
            return IntStream.range(0, bundles.count())
                    .boxed()
                    .collect(Collectors.toMap(
                            bundle -> List.of(
                                    graph.tail(bundles.trunks(bundle).get(0)),
                                    graph.head(bundles.trunks(bundle).get(0))),
                            bundles::loadGbps));
        }

        @Override
        Optional<DemandExplanation.AfterCut> outcome(int cut, Demand demand, List<Flow> flows) {
            IgpBundles bundles = byCut.get(cut);
            Commodity traffic = Commodity.afterCut(outages.topology(), demand, AfterCuts.gbps(flows));
            double lostGbps = overloading.get(cut) ? bundles.lostGbps(traffic) : 0;
            if (lostGbps < 1e-3 && flows.stream().noneMatch(flow -> hits(cut, flow.lightpaths()))) {
                return Optional.empty();
            }
            List<DemandExplanation.WayRound> detours = new ArrayList<>();
            for (Strand strand : bundles.strands(traffic)) {
                List<String> routers = new ArrayList<>(List.of(demand.from()));
                for (int bundle : strand.legs()) {
                    routers.add(outages.topology()
                            .nodeId(graph.head(bundles.trunks(bundle).get(0))));
                }
                detours.add(new DemandExplanation.WayRound(Explainer.rounded(strand.gbps()), routers, List.of()));
            }
            return Optional.of(outcome(cut, demand, lostGbps, detours));
        }
    }

    static final class OnDetours extends AfterCuts {
        private final Plan plan;
        private final Map<Set<String>, Map<String, List<Flow>>> detoursByLinks = new HashMap<>();

        private OnDetours(Plan plan, LitNetwork network, Outages outages) {
            super(network, outages);
            this.plan = plan;
            plan.reroutes()
                    .forEach(each -> detoursByLinks.put(
                            Set.copyOf(each.links()),
                            each.flows().stream()
                                    .collect(Collectors.groupingBy(
                                            Flow::demand, LinkedHashMap::new, Collectors.toList()))));
        }

        @Override
        Map<List<Integer>, Double> loadsGbps(int cut) {
            Map<String, List<Flow>> detours = detours(cut);
            Map<List<Integer>, Double> loads = new HashMap<>();
            Stream.concat(
                            plan.flows().stream().filter(flow -> !detours.containsKey(flow.demand())),
                            detours.values().stream().flatMap(List::stream))
                    .forEach(flow -> intactChains(cut, flow)
                            .flatMap(List::stream)
                            .forEach(id ->
                                    loads.merge(ends(outages.topology(), network.get(id)), flow.gbps(), Double::sum)));
            return loads;
        }

        @Override
        Optional<DemandExplanation.AfterCut> outcome(int cut, Demand demand, List<Flow> flows) {
            List<Flow> moved = detours(cut).get(demand.id());
            if (moved == null && flows.stream().noneMatch(flow -> hits(cut, flow.lightpaths()))) {
                return Optional.empty();
            }
            List<DemandExplanation.WayRound> detours = (moved == null ? flows : moved)
                    .stream()
                            .flatMap(flow -> intactChains(cut, flow)
                                    .limit(1)
                                    .map(chain -> new DemandExplanation.WayRound(
                                            Explainer.rounded(flow.gbps()), routers(demand, chain), chain)))
                            .toList();
            double carriedGbps = detours.stream()
                    .mapToDouble(DemandExplanation.WayRound::gbps)
                    .sum();
            return Optional.of(outcome(cut, demand, AfterCuts.gbps(flows) - carriedGbps, detours));
        }

        private Map<String, List<Flow>> detours(int cut) {
            return detoursByLinks.getOrDefault(Set.copyOf(outages.outage(cut).links()), Map.of());
        }

        private Stream<List<String>> intactChains(int cut, Flow flow) {
            return Stream.of(flow.lightpaths(), flow.backup()).filter(chain -> !chain.isEmpty() && !hits(cut, chain));
        }

        private List<String> routers(Demand demand, List<String> chain) {
            Topology topology = outages.topology();
            return Stream.concat(
                            Stream.of(demand.from()),
                            chain.stream()
                                    .map(id -> topology.nodeId(
                                            ends(topology, network.get(id)).get(1))))
                    .toList();
        }
    }
}
