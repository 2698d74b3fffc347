package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenarios and plans set out as text, so that tests of what judges a plan do not depend on what makes one. */
public final class Sketch {
    private final Scenario scenario;
    private final Physics physics;
    private final List<ResolvedLightpath> lit = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();

    public Sketch(Scenario scenario) {
        this.scenario = scenario;
        physics = Physics.of(scenario);
    }

    /** Such as {@code scenario("a-b 100, b-c 250", "a>c 40")}. */
    public static Scenario scenario(String links, String demands) {
        List<Link> all = words(links)
                .map(word -> Link.of(word[0], word[1], Double.parseDouble(word[2])))
                .toList();
        return new Scenario(
                "test",
                all.stream()
                        .flatMap(link -> Stream.of(link.from(), link.to()))
                        .distinct()
                        .map(Node::of)
                        .toList(),
                all,
                words(demands)
                        .map(word -> Demand.of(word[0], word[1], Double.parseDouble(word[2])))
                        .toList(),
                Parameters.DEFAULTS);
    }

    public static Scenario withLinks(Scenario scenario, UnaryOperator<Link> change, String... ids) {
        return scenario.withLinks(scenario.links().stream()
                .map(link -> List.of(ids).contains(link.id()) ? change.apply(link) : link)
                .toList());
    }

    public static Scenario withEveryDemand(Scenario scenario, UnaryOperator<Demand> change) {
        return scenario.withDemands(scenario.demands().stream().map(change).toList());
    }

    /** A lightpath along one-letter nodes, such as {@code abc}, in the cheapest mode with room for {@code gbps}. */
    public Sketch light(String id, String nodes, double gbps, double offsetGhz) {
        return light(id, nodes, physics.transponder().options(gbps).get(0), offsetGhz, -5);
    }

    public Sketch light(String id, String nodes, Signal signal, double offsetGhz, double launchDbm) {
        Topology topology = physics.topology();
        int[] route = IntStream.range(1, nodes.length())
                .map(hop -> IntStream.range(0, topology.fibreCount())
                        .filter(fibre -> topology.nodeId(topology.tail(fibre)).equals(nodes.substring(hop - 1, hop))
                                && topology.nodeId(topology.head(fibre)).equals(nodes.substring(hop, hop + 1)))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        lit.add(ResolvedLightpath.of(
                physics, id, route, 0, signal, physics.band().thz(offsetGhz), launchDbm));
        return this;
    }

    public Sketch flow(String demand, double gbps, String... chain) {
        return flow(new Flow(demand, gbps, List.of(chain), List.of()));
    }

    public Sketch flow(Flow flow) {
        flows.add(flow);
        return this;
    }

    public double loadGbps(String lightpath) {
        return flows.stream()
                .filter(flow -> flow.ridden().contains(lightpath))
                .mapToDouble(Flow::gbps)
                .sum();
    }

    /** Whatever no flow carries is blocked. */
    public Plan plan() {
        List<Blocked> blocked = new ArrayList<>();
        for (Demand demand : scenario.demands()) {
            double leftGbps = demand.gbps()
                    - flows.stream()
                            .filter(flow -> flow.demand().equals(demand.id()))
                            .mapToDouble(Flow::gbps)
                            .sum();
            if (leftGbps > 0) {
                blocked.add(new Blocked(demand.id(), leftGbps, "left out", null, null, null));
            }
        }
        List<ResolvedLightpath> loaded = lit.stream()
                .map(path -> ResolvedLightpath.of(
                        physics,
                        path.id(),
                        path.route(),
                        loadGbps(path.id()),
                        path.signal(),
                        path.centerThz(),
                        path.launchDbm()))
                .toList();
        return Plans.assemble(scenario, physics, loaded, flows, blocked);
    }

    public List<String> faults() {
        return PlanCheck.check(scenario, plan()).faults();
    }

    private static Stream<String[]> words(String list) {
        return Stream.of(list.split(", ", -1)).filter(item -> !item.isEmpty()).map(item -> item.split("[-> ]", -1));
    }
}
