package io.wattpath.planner.rgo.baseline;

import io.wattpath.planner.check.PinnedRules;
import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.PowerMeter;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.bundle.HopByHop;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets a plan against the baselines. One that leaves out any of the plan's traffic gets no percentage. */
public final class Savings {
    private static final String HOP_BY_HOP = "hop-by-hop";

    private Savings() {}

    /**
     * The saving of a plan that has its fibres.
     *
     * @param shortest shortest-path routing of all the offered traffic; it stands only if it carries what the plan does
     * @param estimated whether that was priced with no neighbours
     */
    public static Saving of(Plan plan, Design shortest, boolean estimated, ModeTable table) {
        RoutingProblem offered = shortest.problem();
        Map<String, Double> blocked = blockedGbps(plan);
        RoutingProblem carried = blocked.isEmpty() ? offered : carried(offered.scenario(), blocked);
        ModeTable carriedTable = blocked.isEmpty() ? table : new ModeTable(carried);
        double[] leftOut = shortest.blockedGbps();
        boolean same = offered.requests().stream()
                .allMatch(request -> Math.abs(leftOut[request.index()]
                                - blocked.getOrDefault(request.demand().id(), 0.0))
                        <= Tolerance.GBPS);
        boolean again = !same && !blocked.isEmpty();
        Design baseline = again ? Baseline.shortest(carried, carriedTable).estimate() : shortest;
        double unservedGbps = same ? 0 : unservedGbps(baseline);
        Design hopByHop = Baseline.hopByHop(carried, carriedTable).estimate();

        Power power = Rounding.power(baseline.power());
        Power saved = Rounding.power(power.minus(plan.power()));
        Scenario scenario = offered.scenario();
        Power fixed = fixedPower(scenario.withParameter(Parameter.AMPLIFIER_SLEEP.key(), false));
        return new Saving(
                power,
                saved,
                unservedGbps > 0 ? Double.NaN : percent(saved.totalW(), power.totalW()),
                Rounding.gbps(plan.blockedGbps() + unservedGbps),
                estimated || again,
                List.of(
                        compare("shortest", power, unservedGbps, estimated || again, plan, fixed),
                        compare(
                                HOP_BY_HOP,
                                Rounding.power(hopByHop.power()),
                                unservedGbps(hopByHop),
                                true,
                                plan,
                                fixed)),
                unusedAmplifiersW(offered.physics(), scenario, plan));
    }

    /** The saving of a plan where routers have a say: against the backbone that carries its traffic through the same cuts. */
    public static Saving overBackbone(Plan plan, RoutingProblem offered, ModeTable table) {
        Scenario scenario = offered.scenario();
        RoutingProblem carried = plan.blocked().isEmpty() ? offered : carried(scenario, blockedGbps(plan));
        HopByHop baseline = HopByHop.of(carried, plan.blocked().isEmpty() ? table : new ModeTable(carried));
        Power power = Rounding.power(baseline.power());
        Power saved = Rounding.power(power.minus(plan.power()));
        double unservedGbps = Rounding.gbps(baseline.unservedGbps());
        Saving.Comparison comparison = compare(
                HOP_BY_HOP,
                power,
                unservedGbps,
                true,
                plan,
                fixedPower(scenario.withParameter(Parameter.AMPLIFIER_SLEEP.key(), false)));
        return new Saving(
                power,
                saved,
                unservedGbps > 0 ? Double.NaN : percent(saved.totalW(), power.totalW()),
                Rounding.gbps(plan.blockedGbps() + unservedGbps),
                true,
                List.of(comparison),
                unusedAmplifiersW(offered.physics(), scenario, plan),
                HOP_BY_HOP);
    }

    private static Map<String, Double> blockedGbps(Plan plan) {
        return plan.blocked().stream().collect(Collectors.toMap(Blocked::demand, Blocked::gbps, Double::sum));
    }

    /** What every plan draws: amplifiers that never sleep, pinned lightpaths, and standby. */
    public static Power fixedPower(Scenario scenario) {
        Physics physics = Physics.of(scenario);
        PowerMeter meter = physics.meter();
        PinnedRules.readable(scenario, physics).forEach(pinned -> meter.light(pinned.signal(), pinned.route()));
        return meter.power();
    }

    /** What the amplifiers of the fibres that a plan does not need draw when they are on. */
    public static double unusedAmplifiersW(Physics physics, Scenario scenario, Plan plan) {
        Topology topology = physics.topology();
        Set<List<String>> needed = new HashSet<>();
        plan.fibres().stream()
                .filter(fibre -> fibre.lightpaths() > 0
                        || (scenario.parameters().surviveCuts() && fibre.state() == FibreUse.State.LIT))
                .forEach(fibre -> needed.add(List.of(fibre.link(), fibre.from())));
        return Rounding.watts(IntStream.range(0, topology.fibreCount())
                .filter(fibre -> {
                    Link link = scenario.links().get(fibre / 2);
                    return topology.exists(fibre)
                            && !link.down()
                            && !link.alwaysOn()
                            && !needed.contains(List.of(link.id(), topology.nodeId(topology.tail(fibre))));
                })
                .mapToDouble(physics::amplifiersW)
                .sum());
    }

    /** 0 of nothing is 0%. */
    public static double percent(double part, double whole) {
        return whole > 1e-6 ? Rounding.to(3, 100 * part / whole) : 0;
    }

    private static Saving.Comparison compare(
            String name, Power baseline, double unservedGbps, boolean estimated, Plan plan, Power fixed) {
        double baselineW = baseline.transpondersW() + baseline.groomingW() + fixed.amplifiersW();
        double savedW = baselineW - plan.power().transpondersW() - plan.power().groomingW() - fixed.amplifiersW();
        boolean fair = unservedGbps == 0;
        return new Saving.Comparison(
                name,
                Rounding.watts(baselineW),
                Rounding.gbps(unservedGbps),
                estimated,
                fair ? Rounding.watts(savedW) : null,
                fair ? percent(savedW, baselineW) : null,
                fair ? percent(savedW, baselineW - fixed.totalW()) : null);
    }

    private static double unservedGbps(Design design) {
        return Arrays.stream(design.blockedGbps()).sum();
    }

    private static RoutingProblem carried(Scenario scenario, Map<String, Double> blocked) {
        return new RoutingProblem(scenario.withDemands(scenario.demands().stream()
                .map(demand -> {
                    double gbps = demand.gbps() - blocked.getOrDefault(demand.id(), 0.0);
                    return blocked.containsKey(demand.id())
                            ? demand.withGbps(gbps > Tolerance.GBPS ? gbps : 0)
                            : demand;
                })
                .toList()));
    }
}
