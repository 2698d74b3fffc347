package io.wattpath.planner;

import io.wattpath.planner.check.Plans;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded scenarios that are known to fit, because the plan comes first. Lightpaths are packed at random until the band
 * or the transponders run out, and filled with traffic. The scenario then gets no more band, or no more transponders,
 * than that plan takes.
 */
final class PlantedPlans {
    /** The cheapest mode is not the narrowest, and the slowest reaches furthest. */
    private static final List<CatalogueMode> MIXED = List.of(
            new CatalogueMode("600G", 600, 90, 100, 18, 70),
            new CatalogueMode("400G wide", 400, 85, 100, 12, 30),
            new CatalogueMode("400G", 400, 60, 62.5, 17, 44),
            new CatalogueMode("200G", 200, 32, 37.5, 15, 36),
            new CatalogueMode("100G", 100, 32, 37.5, 8, 20),
            new CatalogueMode("10G", 10, 11, 25, 4, 5));

    private final SplittableRandom random;
    private final boolean tightBand;
    private final boolean fewTransponders;
    private final boolean duplex;

    /** Whether each node and each link is cut down to what it uses, rather than to what the busiest uses. */
    private final boolean exact;

    private Scenario scenario;

    record Planted(Scenario scenario, Plan plan) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Placed(int[] route, Signal signal, double centerGhz) {}

    private PlantedPlans(long seed) {
        random = new SplittableRandom(seed);
        int kind = random.nextInt(5);
        tightBand = kind != 0 && kind != 1;
        fewTransponders = kind <= 2;
        duplex = random.nextInt(4) == 0;
        exact = random.nextInt(3) == 0;
        int nodes = random.nextInt(3, Integer.getInteger("planted.nodes", 8) + 1);
        double scaleKm = List.of(100, 300, 300, 900).get(random.nextInt(4));
        List<Link> links = new ArrayList<>();
        for (int i = 1; i < nodes + random.nextInt(nodes); i++) {
            int from = i < nodes ? i : random.nextInt(nodes);
            int to = i < nodes ? random.nextInt(Math.max(0, i - 2), i) : (from + random.nextInt(1, nodes)) % nodes;
            links.add(Link.of("l" + i, "n" + from, "n" + to, Math.ceil(scaleKm * random.nextDouble(0.4, 2))));
        }
        scenario = Networks.scenario(links, List.of())
                .withParameter("duplex", duplex)
                .withParameter("flexGrid", random.nextBoolean())
                .withParameter("bandGhz", tightBand ? 25 * random.nextInt(6, 20) : 2000);
        int modes = random.nextInt(3);
        scenario = modes == 0 ? scenario : scenario.withParameter("catalogue", modes == 1 ? Networks.CATALOGUE : MIXED);
    }

    static Planted of(long seed) {
        return new PlantedPlans(seed).plant();
    }

    private Planted plant() {
        List<Placed> placed = place(Physics.of(scenario));
        Physics loose = Physics.of(scenario);
        double spareGhz = !tightBand
                ? 0
                : loose.band().highGhz()
                        - placed.stream()
                                .mapToDouble(
                                        each -> each.centerGhz() + each.signal().slotGhz() / 2)
                                .max()
                                .orElse(loose.band().highGhz());
        scenario = scenario.withParameter("bandGhz", scenario.parameters().bandGhz() - spareGhz + 1e-6);
        Physics physics = Physics.of(scenario);
        List<ResolvedLightpath> lit = working(physics, placed, spareGhz / 2);
        Map<String, Double> loads = new HashMap<>();
        List<Flow> flows = fill(physics.topology(), lit, loads);
        if (fewTransponders) {
            int[] ends = new int[2 * physics.topology().nodeCount()];
            for (ResolvedLightpath each : lit) {
                ends[2 * from(physics.topology(), each)]++;
                ends[2 * to(physics.topology(), each) + 1]++;
            }
            scenario = scenario.withParameter(
                    "transpondersPerNode", IntStream.of(ends).max().orElseThrow());
            if (exact) {
                scenario = scenario.withNodes(scenario.nodes().stream()
                        .map(node -> {
                            int index = physics.topology().node(node.id());
                            return node.withTransceivers(Math.max(ends[2 * index], ends[2 * index + 1]));
                        })
                        .toList());
            }
        }
        if (tightBand && exact) {
            scenario = scenario.withLinks(scenario.links().stream()
                    .map(link -> link.withReserved(List.of(new FrequencyRange(
                            1e-6
                                    + lit.stream()
                                            .filter(each -> physics.topology()
                                                    .linkIds(each.route())
                                                    .contains(link.id()))
                                            .mapToDouble(each -> each.centerThz()
                                                    + each.signal().slotGhz() / 2e3)
                                            .max()
                                            .orElse(190),
                            197))))
                    .toList());
        }
        List<ResolvedLightpath> loaded = lit.stream()
                .map(each -> ResolvedLightpath.of(
                        physics,
                        each.id(),
                        each.route(),
                        loads.getOrDefault(each.id(), 0.0),
                        each.signal(),
                        each.centerThz(),
                        each.launchDbm()))
                .toList();
        return new Planted(scenario, Plans.assemble(scenario, physics, loaded, flows, List.of()));
    }

    /** Random lightpaths by first fit, each in one of the two densest modes that reach with some noise to spare. */
    private List<Placed> place(Physics physics) {
        Topology topology = physics.topology();
        SpectrumOccupancy spectrum = new SpectrumOccupancy(physics);
        int cap = fewTransponders ? random.nextInt(2, 6) : Integer.MAX_VALUE;
        int[] sending = new int[topology.nodeCount()];
        int[] receiving = duplex ? sending : new int[sending.length];
        List<Placed> placed = new ArrayList<>();
        for (int tries = topology.nodeCount() * random.nextInt(3, 8); tries > 0; tries--) {
            int[] route = walk(topology);
            int from = topology.tail(route[0]);
            int to = topology.otherEnd(route, from);
            double gbps = random.nextInt(3) > 0 ? 400 : 50 * random.nextInt(1, 8);
            List<Signal> reaching =
                    physics.transponder().options(physics.transponder().hasCatalogue() ? 0 : gbps).stream()
                            .filter(signal -> 1.25 * physics.path(route).noiseAlone(signal.widthGhz())
                                    <= physics.path(route).noiseBudget(signal))
                            .sorted((a, b) ->
                                    Double.compare(b.capacityGbps() / b.slotGhz(), a.capacityGbps() / a.slotGhz()))
                            .toList();
            if (reaching.isEmpty() || sending[from] == cap || receiving[to] == cap) {
                continue;
            }
            Signal signal = reaching.get(Math.min(reaching.size() - 1, random.nextInt(4) / 3));
            double centerGhz = spectrum.firstFit(
                    route, signal.mode(), signal.slotGhz(), physics.band().lowGhz());
            if (!Double.isNaN(centerGhz)) {
                spectrum.occupy(route, centerGhz, signal.slotGhz());
                sending[from]++;
                receiving[to]++;
                placed.add(new Placed(route, signal, centerGhz));
            }
        }
        return placed;
    }

    private int[] walk(Topology topology) {
        IntStream.Builder route = IntStream.builder();
        BitSet visited = new BitSet();
        int node = random.nextInt(topology.nodeCount());
        for (int hops = random.nextInt(1, 4); hops > 0; hops--) {
            visited.set(node);
            int[] onward = IntStream.of(topology.leaving(node))
                    .filter(fibre -> !visited.get(topology.head(fibre)))
                    .toArray();
            if (onward.length == 0) {
                break;
            }
            int fibre = onward[random.nextInt(onward.length)];
            route.add(fibre);
            node = topology.head(fibre);
        }
        return route.build().toArray();
    }

    /** The lightpaths, with their twins, that meet their thresholds beside all the others. */
    private List<ResolvedLightpath> working(Physics physics, List<Placed> placed, double shiftGhz) {
        List<ResolvedLightpath> all = new ArrayList<>();
        for (Placed each : placed) {
            double widthGhz = each.signal().widthGhz();
            double launchDbm =
                    Decibels.of(0.75 * widthGhz * physics.path(each.route()).bestDensityMwPerGhz(widthGhz));
            for (int[] route :
                    duplex ? List.of(each.route(), Topology.reversed(each.route())) : List.of(each.route())) {
                all.add(ResolvedLightpath.of(
                        physics,
                        "p" + all.size(),
                        route,
                        0,
                        each.signal(),
                        physics.band().thz(each.centerGhz() + shiftGhz),
                        launchDbm));
            }
        }
        LitNetwork network = new LitNetwork(physics, all);
        return IntStream.range(0, all.size())
                .filter(i -> network.marginDb(all.get(i)) >= 0 && (!duplex || network.marginDb(all.get(i ^ 1)) >= 0))
                .mapToObj(all::get)
                .toList();
    }

    /** Flows over chains of up to three lightpaths, and then direct ones, to a share of every lightpath's capacity. */
    private List<Flow> fill(Topology topology, List<ResolvedLightpath> lit, Map<String, Double> loads) {
        double share = List.of(1.0, 1.0, 0.9, 0.7).get(random.nextInt(4));
        Map<String, Demand> demands = new LinkedHashMap<>();
        List<Flow> flows = new ArrayList<>();
        for (int i = -random.nextInt(1 + 2 * lit.size()); i < lit.size(); i++) {
            List<ResolvedLightpath> chain = new ArrayList<>(List.of(lit.get(i < 0 ? random.nextInt(lit.size()) : i)));
            for (int more = i < 0 ? random.nextInt(1, 3) : 0; more > 0; more--) {
                List<ResolvedLightpath> onward = lit.stream()
                        .filter(next -> from(topology, next) == to(topology, chain.get(chain.size() - 1))
                                && chain.stream().noneMatch(leg -> from(topology, leg) == to(topology, next)))
                        .toList();
                if (!onward.isEmpty()) {
                    chain.add(onward.get(random.nextInt(onward.size())));
                }
            }
            double roomGbps = chain.stream()
                    .mapToDouble(leg -> share * leg.signal().capacityGbps() - loads.getOrDefault(leg.id(), 0.0))
                    .min()
                    .orElseThrow();
            double gbps = Math.floor(i < 0 ? Math.min(roomGbps, 10 * random.nextInt(1, 30)) : roomGbps);
            if (gbps > 0) {
                Demand demand = Demand.of(
                        topology.nodeId(from(topology, chain.get(0))),
                        topology.nodeId(to(topology, chain.get(chain.size() - 1))),
                        gbps);
                demands.merge(demand.id(), demand, (a, b) -> a.withGbps(a.gbps() + b.gbps()));
                chain.forEach(leg -> loads.merge(leg.id(), gbps, Double::sum));
                flows.add(new Flow(
                        demand.id(),
                        gbps,
                        chain.stream().map(ResolvedLightpath::id).toList(),
                        List.of()));
            }
        }
        scenario = scenario.withDemands(List.copyOf(demands.values()));
        return flows;
    }

    private static int from(Topology topology, ResolvedLightpath lightpath) {
        return topology.tail(lightpath.route()[0]);
    }

    private static int to(Topology topology, ResolvedLightpath lightpath) {
        return topology.otherEnd(lightpath.route(), from(topology, lightpath));
    }
}
