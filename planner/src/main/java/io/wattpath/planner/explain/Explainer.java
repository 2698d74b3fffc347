package io.wattpath.planner.explain;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains the lightpaths and demands of a valid plan. Keep one to explain many; it is not safe between threads. */
public final class Explainer {
    private final Scenario scenario;
    private final Plan plan;
    private final LitNetwork network;
    private final Physics physics;
    private final Topology topology;
    private final Distances shortest;
    private final Map<String, Demand> demands = new LinkedHashMap<>();
    private final Map<String, List<Flow>> flows;
    private final Map<List<Integer>, List<ResolvedLightpath>> bundles;
    private final @Nullable AfterCuts afterCuts;
    private final Map<Outage, Map<List<Integer>, Double>> loadsAfterCuts = new LinkedHashMap<>();
    private final double allowedAfterCut;

    public Explainer(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        physics = Physics.of(scenario);
        network = LitNetwork.of(physics, plan.lightpaths());
        topology = physics.topology();
        shortest = Distances.forStretch(physics);
        scenario.demands().forEach(demand -> demands.put(demand.id(), demand));
        flows = plan.flows().stream().collect(Collectors.groupingBy(Flow::demand));
        bundles = network.lightpaths().stream().collect(Collectors.groupingBy(lit -> AfterCuts.ends(topology, lit)));
        afterCuts = scenario.hasRouterRules() ? AfterCuts.of(scenario, plan, network) : null;
        for (int cut = 1; afterCuts != null && cut < afterCuts.outages.count(); cut++) {
            loadsAfterCuts.put(afterCuts.outages.outage(cut), afterCuts.loadsGbps(cut));
        }
        allowedAfterCut =
                scenario.reroutes() ? scenario.parameters().maxUtilisationAfterCut() : Double.POSITIVE_INFINITY;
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
        ResolvedLightpath lit = network.get(id);
        List<Noise> noises = network.noiseAlong(lit);
        double equipment =
                lit.path().terminalNoise(lit.signal().mode(), lit.signal().widthGhz());
        double total = equipment + network.noise(lit).total();
        List<LightpathExplanation.LinkNoise> links = new ArrayList<>();
        for (int hop = 0; hop < lit.route().length; hop++) {
            int fibre = lit.route()[hop];
            Noise noise = noises.get(hop);
            double headroomDb = -network.load(fibre).overdriveDb();
            links.add(new LightpathExplanation.LinkNoise(
                    topology.link(fibre).id(),
                    topology.nodeId(topology.tail(fibre)),
                    topology.nodeId(topology.head(fibre)),
                    topology.km(fibre),
                    network.on(fibre).size() - 1,
                    rounded(-Decibels.of(noise.total())),
                    rounded(noise.amplifier() / total),
                    rounded(noise.own() / total),
                    rounded(noise.neighbours() / total),
                    rounded(noise.fullLoad() / total),
                    Double.isFinite(headroomDb) ? rounded(headroomDb) : null));
        }
        BundleRoom own = room(lit);
        BundleRoom tighter = network.twin(lit)
                .map(this::room)
                .filter(back -> back.neededGbps() > own.neededGbps() + 1e-6)
                .orElse(own);
        return new LightpathExplanation(
                id,
                lit.signal().mode().name(),
                lit.gbps(),
                rounded(lit.signal().watts()),
                rounded(-Decibels.of(total)),
                rounded(Decibels.of(lit.signal().mode().requiredSnr())
                        + physics.parameters().marginDb()),
                links,
                rounded(equipment / total),
                cheaperModes(lit, tighter),
                SignalBudget.of(network, lit),
                own.explanation(tighter.fits(0) ? null : tighter.shortfall(0)));
    }

    /** The bundle of a lightpath of the plan. */
    public LightpathExplanation.Bundle bundle(String lightpath) {
        return room(network.get(lightpath)).explanation(null);
    }

    private BundleRoom room(ResolvedLightpath lit) {
        List<ResolvedLightpath> bundle = bundles.getOrDefault(AfterCuts.ends(topology, lit), List.of());
        return new BundleRoom(scenario, topology, lit, bundle, loadsAfterCuts, allowedAfterCut);
    }

    /** Where routers have a say, a mode is tried at the size that keeps its bundle's room. */
    private List<LightpathExplanation.CheaperMode> cheaperModes(ResolvedLightpath lit, BundleRoom room) {
        Predicate<Signal> cheaper = signal -> signal.watts() < lit.signal().watts() - 1e-3
                && !signal.mode().equals(lit.signal().mode());
        List<Signal> roomy = physics.transponder()
                .options(Math.max(
                        lit.gbps(), room.neededGbps() * physics.parameters().maxUtilisation()));
        return physics.transponder().options(lit.gbps()).stream()
                .filter(cheaper)
                .map(least -> afterCuts == null || room.fits(least.lineGbps())
                        ? new ModeTrial(network, lit, least).outcome()
                        : roomy.stream()
                                .filter(cheaper.and(signal -> signal.mode().equals(least.mode())))
                                .findFirst()
                                .map(signal -> new ModeTrial(network, lit, signal).outcome())
                                .orElseGet(() -> new ModeTrial(network, lit, least)
                                        .refused("is too small: " + room.shortfall(least.lineGbps()))))
                .toList();
    }

    public DemandExplanation demand(String id) {
        Demand demand = demands.get(id);
        if (demand == null) {
            throw new InvalidInputException("", Text.unknown("demand", id, demands.keySet()));
        }
        double shortestKm = shortest.between(topology.node(demand.from()), topology.node(demand.to()));
        List<DemandExplanation.Path> paths = new ArrayList<>();
        Power total = Power.of(0, 0, 0);
        double carriedGbps = 0;
        for (Flow flow : flows.getOrDefault(id, List.of())) {
            carriedGbps += flow.gbps();
            for (boolean backup : flow.backup().isEmpty() ? List.of(false) : List.of(false, true)) {
                List<ResolvedLightpath> chain = (backup ? flow.backup() : flow.lightpaths())
                        .stream().map(network::get).toList();
                Power power = share(chain, flow.gbps());
                total = total.plus(power);
                paths.add(path(chain, flow.gbps(), backup, shortestKm, power.totalW()));
            }
        }
        return new DemandExplanation(
                id,
                demand.gbps(),
                rounded(carriedGbps),
                Double.isFinite(shortestKm) ? Double.valueOf(rounded(shortestKm)) : null,
                new Power(
                        rounded(total.transpondersW()),
                        rounded(total.groomingW()),
                        rounded(total.amplifiersW()),
                        rounded(total.totalW())),
                paths,
                plan.blocked().stream()
                        .filter(blocked -> blocked.demand().equals(id))
                        .toList(),
                afterCuts == null ? null : cuts(afterCuts, demand));
    }

    private List<DemandExplanation.AfterCut> cuts(AfterCuts after, Demand demand) {
        List<Flow> own = flows.getOrDefault(demand.id(), List.of());
        return IntStream.range(1, own.isEmpty() ? 1 : after.outages.count())
                .boxed()
                .flatMap(cut -> after.outcome(cut, demand, own).stream())
                .toList();
    }

    static double rounded(double value) {
        return Rounding.to(4, value);
    }

    private DemandExplanation.Path path(
            List<ResolvedLightpath> chain, double gbps, boolean backup, double shortestKm, double watts) {
        int[] fibres =
                chain.stream().flatMapToInt(lit -> IntStream.of(lit.route())).toArray();
        double km = topology.km(fibres);
        return new DemandExplanation.Path(
                gbps,
                backup,
                chain.stream().map(lit -> lit.id()).toList(),
                topology.nodeIds(fibres),
                chain.stream()
                        .skip(1)
                        .map(lit -> topology.nodeId(topology.tail(lit.route()[0])))
                        .toList(),
                rounded(km),
                rounded(km * Demand.DELAY_MS_PER_KM),
                rounded(km / shortestKm),
                rounded(watts));
    }

    /** Under duplex the two directions share their equipment, since neither can be switched off alone. */
    private Power share(List<ResolvedLightpath> chain, double gbps) {
        double transpondersW = 0;
        double amplifiersW = 0;
        for (ResolvedLightpath lit : chain) {
            List<ResolvedLightpath> pair =
                    Stream.concat(Stream.of(lit), network.twin(lit).stream()).toList();
            transpondersW += gbps
                    * pair.stream().mapToDouble(each -> each.signal().watts()).sum()
                    / gbps(pair.stream());
            for (int fibre : lit.route()) {
                List<Integer> both = pair.size() > 1 ? List.of(fibre, Topology.opposite(fibre)) : List.of(fibre);
                amplifiersW += gbps
                        * both.stream().mapToDouble(physics::amplifiersW).sum()
                        / gbps(both.stream().flatMap(each -> network.on(each).stream()));
            }
        }
        return Power.of(transpondersW, gbps * (chain.size() - 1) * physics.groomingWPerGbps(), amplifiersW);
    }

    private static double gbps(Stream<ResolvedLightpath> lightpaths) {
        return lightpaths.mapToDouble(lit -> lit.gbps()).sum();
    }
}
