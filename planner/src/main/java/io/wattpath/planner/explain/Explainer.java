package io.wattpath.planner.explain;

import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.rgo.routing.ShortestPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains the lightpaths and demands of a valid plan. Keep one to explain many; it is not safe between threads. */
public final class Explainer {
    private final Plan plan;
    private final LitNetwork network;
    private final Physics physics;
    private final Topology topology;
    private final ShortestPaths shortest;
    private final Map<String, Demand> demands = new LinkedHashMap<>();
    private final Map<String, List<Flow>> flows;

    public Explainer(Scenario scenario, Plan plan) {
        this.plan = plan;
        network = new LitNetwork(scenario, plan);
        physics = network.physics;
        topology = physics.topology();
        shortest = new ShortestPaths(topology, topology::usable, topology::km);
        scenario.demands().forEach(demand -> demands.put(demand.id(), demand));
        flows = plan.flows().stream().collect(Collectors.groupingBy(Flow::demand));
    }

    /** Explains one lightpath, or throws {@link InvalidInputException} if the plan has none of that id. */
    public static LightpathExplanation lightpath(Scenario scenario, Plan plan, String id) {
        return new Explainer(scenario, plan).lightpath(id);
    }

    /** Explains one demand, or throws {@link InvalidInputException} if the scenario has none of that id. */
    public static DemandExplanation demand(Scenario scenario, Plan plan, String id) {
        return new Explainer(scenario, plan).demand(id);
    }

    public LightpathExplanation lightpath(String id) {
        LitNetwork.LitLightpath lit = network.get(id);
        List<Noise> noises = network.noise(lit);
        double equipment = physics.equipmentNoise(lit.fibres.length);
        double total = equipment + noises.stream().mapToDouble(Noise::total).sum();
        List<LightpathExplanation.LinkNoise> links = new ArrayList<>();
        for (int hop = 0; hop < lit.fibres.length; hop++) {
            int fibre = lit.fibres[hop];
            Noise noise = noises.get(hop);
            links.add(new LightpathExplanation.LinkNoise(
                    topology.link(fibre).id(),
                    topology.nodeId(topology.tail(fibre)),
                    topology.nodeId(topology.head(fibre)),
                    topology.km(fibre),
                    network.on(fibre).size() - 1,
                    rounded(-Decibels.of(noise.total())),
                    rounded(noise.amplifier() / total),
                    rounded(noise.own() / total),
                    rounded(noise.neighbours() / total)));
        }
        List<LightpathExplanation.CheaperMode> cheaper = physics.transponder().options(lit.lightpath.gbps()).stream()
                .filter(signal -> signal.watts() < lit.signal.watts() - 1e-3
                        && !signal.mode().equals(lit.signal.mode()))
                .map(signal -> new ModeTrial(network, lit, signal).outcome())
                .toList();
        return new LightpathExplanation(
                id,
                lit.signal.mode().name(),
                lit.lightpath.gbps(),
                rounded(lit.signal.watts()),
                rounded(-Decibels.of(total)),
                rounded(Decibels.of(lit.signal.mode().requiredSnr())
                        + physics.parameters().marginDb()),
                links,
                rounded(equipment / total),
                cheaper);
    }

    public DemandExplanation demand(String id) {
        Demand demand = demands.get(id);
        if (demand == null) {
            throw new InvalidInputException("", Text.unknown("demand", id, demands.keySet()));
        }
        double shortestKm = shortest.distancesTo(topology.node(demand.to()))[topology.node(demand.from())];
        List<DemandExplanation.Path> paths = new ArrayList<>();
        double[] watts = new double[3];
        double carriedGbps = 0;
        for (Flow flow : flows.getOrDefault(id, List.of())) {
            carriedGbps += flow.gbps();
            for (boolean backup : flow.backup().isEmpty() ? List.of(false) : List.of(false, true)) {
                List<LitNetwork.LitLightpath> chain = (backup ? flow.backup() : flow.lightpaths())
                        .stream().map(network::get).toList();
                Power power = share(chain, flow.gbps());
                watts[0] += power.transpondersW();
                watts[1] += power.groomingW();
                watts[2] += power.amplifiersW();
                paths.add(path(chain, flow.gbps(), backup, shortestKm, power.totalW()));
            }
        }
        return new DemandExplanation(
                id,
                demand.gbps(),
                rounded(carriedGbps),
                Double.isFinite(shortestKm) ? Double.valueOf(rounded(shortestKm)) : null,
                new Power(
                        rounded(watts[0]),
                        rounded(watts[1]),
                        rounded(watts[2]),
                        rounded(Arrays.stream(watts).sum())),
                paths,
                plan.blocked().stream()
                        .filter(blocked -> blocked.demand().equals(id))
                        .toList());
    }

    static double rounded(double value) {
        return Rounding.to(4, value);
    }

    private DemandExplanation.Path path(
            List<LitNetwork.LitLightpath> chain, double gbps, boolean backup, double shortestKm, double watts) {
        int[] fibres =
                chain.stream().flatMapToInt(lit -> IntStream.of(lit.fibres)).toArray();
        double km = topology.km(fibres);
        return new DemandExplanation.Path(
                gbps,
                backup,
                chain.stream().map(lit -> lit.lightpath.id()).toList(),
                topology.nodeIds(fibres),
                chain.stream().skip(1).map(lit -> lit.lightpath.route().get(0)).toList(),
                rounded(km),
                rounded(km * Demand.DELAY_MS_PER_KM),
                rounded(km / shortestKm),
                rounded(watts));
    }

    /** Under duplex the two directions share their equipment, since neither can be switched off alone. */
    private Power share(List<LitNetwork.LitLightpath> chain, double gbps) {
        double transpondersW = 0;
        double amplifiersW = 0;
        for (LitNetwork.LitLightpath lit : chain) {
            List<LitNetwork.LitLightpath> pair =
                    Stream.concat(Stream.of(lit), network.twin(lit).stream()).toList();
            transpondersW += gbps
                    * pair.stream().mapToDouble(each -> each.signal.watts()).sum()
                    / gbps(pair.stream());
            for (int fibre : lit.fibres) {
                List<Integer> both = pair.size() > 1 ? List.of(fibre, Topology.opposite(fibre)) : List.of(fibre);
                amplifiersW += gbps
                        * both.size()
                        * physics.amplifiersW(fibre)
                        / gbps(both.stream().flatMap(each -> network.on(each).stream()));
            }
        }
        return Power.of(transpondersW, gbps * (chain.size() - 1) * physics.groomingWPerGbps(), amplifiersW);
    }

    private static double gbps(Stream<LitNetwork.LitLightpath> lightpaths) {
        return lightpaths.mapToDouble(lit -> lit.lightpath.gbps()).sum();
    }
}
