package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.PowerMeter;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.AwakeFibre;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Statistics;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Everything that follows from a plan's settings and flows. Every name in them must be known. */
final class Figures {
    private final Scenario scenario;
    private final LitNetwork network;
    private final List<Flow> flows;
    private final Physics physics;
    private final Topology topology;
    private final Map<String, Demand> demands = new HashMap<>();
    private final Distances shortestKm;
    private final PowerMeter meter;
    private final BitSet awake;

    Figures(Scenario scenario, LitNetwork network, List<Flow> flows, BitSet awake) {
        this.awake = awake;
        this.scenario = scenario;
        this.network = network;
        this.flows = flows;
        physics = network.physics();
        topology = physics.topology();
        scenario.resolvedDemands().forEach(demand -> demands.put(demand.id(), demand));
        shortestKm = Distances.forStretch(physics);
        meter = physics.meter();
        network.lightpaths().forEach(path -> meter.light(path.signal(), path.route()));
        meter.transit(flows.stream().mapToDouble(Flow::transitGbps).sum());
        awake.stream().forEach(meter::wake);
    }

    /** The fibres that a plan keeps awake. Those that the network does not have in service are faults. */
    static BitSet awake(Topology topology, Plan plan, Faults faults) {
        BitSet awake = new BitSet();
        for (AwakeFibre fibre : plan.awake()) {
            topology.route(List.of(fibre.from(), fibre.to()), List.of(fibre.link()))
                    .filter(hop -> !topology.link(hop[0]).down())
                    .ifPresentOrElse(
                            hop -> awake.set(hop[0]),
                            () -> faults.add(
                                    "awake",
                                    "link %s has no fibre in service from %s to %s",
                                    fibre.link(),
                                    fibre.from(),
                                    fibre.to()));
        }
        return awake;
    }

    Plan plan(List<Blocked> blocked) {
        List<Lightpath> lightpaths =
                network.lightpaths().stream().map(this::lightpath).toList();
        List<FibreUse> fibres = IntStream.range(0, topology.fibreCount())
                .filter(topology::exists)
                .mapToObj(this::fibre)
                .toList();
        return new Plan(
                null,
                null,
                scenario.parameters(),
                Rounding.power(meter.power()),
                null,
                null,
                statistics(blocked),
                lightpaths,
                flows,
                blocked,
                fibres,
                null,
                awake.stream()
                        .filter(fibre -> network.on(fibre).isEmpty())
                        .mapToObj(fibre -> new AwakeFibre(
                                topology.link(fibre).id(),
                                topology.nodeId(topology.tail(fibre)),
                                topology.nodeId(topology.head(fibre))))
                        .toList());
    }

    Demand demand(Flow flow) {
        return Objects.requireNonNull(demands.get(flow.demand()), flow.demand());
    }

    double stretch(Flow flow) {
        Demand demand = demand(flow);
        return topology.km(network.route(flow.lightpaths()))
                / shortestKm.between(topology.node(demand.from()), topology.node(demand.to()));
    }

    IntStream litFibres() {
        return IntStream.range(0, topology.fibreCount()).filter(meter::isLit);
    }

    private Lightpath lightpath(ResolvedLightpath path) {
        Signal signal = path.signal();
        Band band = physics.band();
        Mode.Ofdm ofdm = signal.mode() instanceof Mode.Ofdm mode ? mode : null;
        Lightpath.Details details = new Lightpath.Details(
                Rounding.to(3, topology.km(path.route())),
                Rounding.to(6, signal.widthGhz()),
                Rounding.to(6, signal.slotGhz()),
                Rounding.gbps(signal.lineGbps()),
                Rounding.watts(signal.watts()),
                Rounding.decibels(network.receiverSnrDb(path)),
                Rounding.decibels(network.marginDb(path)),
                band.onGrid() ? band.gridN(band.offsetGhz(path.centerThz())) : null,
                band.onGrid() ? (int) Math.round(signal.slotGhz() / Band.SLOT_STEP_GHZ) : null);
        return new Lightpath(
                path.id(),
                topology.nodeIds(path.route()),
                topology.linkIds(path.route()),
                Rounding.gbps(path.gbps()),
                ofdm == null ? signal.mode().name() : null,
                ofdm == null ? null : ofdm.modulation(),
                ofdm == null ? null : ofdm.codeRate().label(),
                ofdm == null ? null : signal.subcarriers(),
                path.centerThz(),
                path.launchDbm(),
                Rounding.decibels(-Decibels.of(network.noise(path).total())),
                details);
    }

    private FibreUse fibre(int fibre) {
        double gbps = 0;
        double takenGhz = 0;
        for (ResolvedLightpath path : network.on(fibre)) {
            gbps += path.gbps();
            takenGhz += path.signal().slotGhz();
        }
        FibreUse.State idle = topology.link(fibre).down() ? FibreUse.State.DOWN : FibreUse.State.DARK;
        return new FibreUse(
                topology.link(fibre).id(),
                topology.nodeId(topology.tail(fibre)),
                topology.nodeId(topology.head(fibre)),
                meter.isLit(fibre) ? FibreUse.State.LIT : idle,
                network.on(fibre).size(),
                Rounding.gbps(gbps),
                Rounding.to(4, takenGhz / physics.band().widthGhz()),
                meter.isLit(fibre) ? Rounding.watts(physics.amplifiersW(fibre)) : 0);
    }

    private Statistics statistics(List<Blocked> blocked) {
        double carriedGbps = 0;
        double groomedGbps = 0;
        double unprotectedGbps = 0;
        double weightedStretch = 0;
        double worstStretch = 1;
        for (Flow flow : flows) {
            double stretch = stretch(flow);
            carriedGbps += flow.gbps();
            groomedGbps += flow.lightpaths().size() > 1 ? flow.gbps() : 0;
            unprotectedGbps += flow.unprotected() != null ? flow.gbps() : 0;
            weightedStretch += flow.gbps() * stretch;
            worstStretch = Math.max(worstStretch, stretch);
        }
        OptionalDouble worstMarginDb = network.lightpaths().stream()
                .mapToDouble(network::marginDb)
                .map(Rounding::decibels)
                .min();
        return new Statistics(
                Rounding.gbps(carriedGbps),
                Rounding.gbps(blocked.stream().mapToDouble(Blocked::gbps).sum()),
                Rounding.gbps(groomedGbps),
                (int) litFibres().count(),
                (int) IntStream.range(0, topology.fibreCount())
                        .filter(topology::exists)
                        .count(),
                Rounding.to(4, utilisation()),
                Rounding.to(4, groomingRatio()),
                worstMarginDb.isPresent() ? worstMarginDb.getAsDouble() : null,
                carriedGbps > 0 ? Rounding.to(4, weightedStretch / carriedGbps) : 1,
                Rounding.to(4, worstStretch),
                unprotectedGbps > 0 ? Rounding.gbps(unprotectedGbps) : null);
    }

    private double utilisation() {
        double capacityGbps = network.lightpaths().stream()
                .mapToDouble(
                        path -> physics.transponder().lineGbps(path.signal().mode()))
                .sum();
        return capacityGbps > 0
                ? network.lightpaths().stream()
                                .mapToDouble(ResolvedLightpath::gbps)
                                .sum()
                        / capacityGbps
                : 0;
    }

    /** Without grooming, each demand and each backup would fill transponders of its own. */
    private double groomingRatio() {
        Map<Demand, Double> carried = new LinkedHashMap<>();
        flows.forEach(flow -> carried.merge(demand(flow), flow.gbps(), Double::sum));
        double capacityGbps = physics.transponder().capacityGbps();
        Map<List<String>, Integer> byPair = new HashMap<>();
        int partFilled = 0;
        for (Map.Entry<Demand, Double> entry : carried.entrySet()) {
            Demand demand = entry.getKey();
            int copies = demand.protection().hasBackup() ? 2 : 1;
            int needed = (int) Math.ceil((entry.getValue() - Tolerance.GBPS) / capacityGbps);
            partFilled += needed * capacityGbps - entry.getValue() > Tolerance.GBPS ? copies : 0;
            byPair.merge(List.of(demand.from(), demand.to()), copies * needed, Integer::sum);
        }
        int ungroomed = 0;
        for (Map.Entry<List<String>, Integer> pair : byPair.entrySet()) {
            int back = byPair.getOrDefault(
                    List.of(pair.getKey().get(1), pair.getKey().get(0)), 0);
            int idleTwins = scenario.parameters().duplex() ? Math.max(0, pair.getValue() - back) : 0;
            ungroomed += pair.getValue() + idleTwins;
            partFilled += idleTwins;
        }
        return partFilled == 0
                ? 0
                : Math.max(0.0, ungroomed - network.lightpaths().size()) / partFilled;
    }
}
