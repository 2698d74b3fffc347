package io.wattpath.systemtests.pipeline;

import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkOptions;
import io.wattpath.events.PublishedPlan;
import io.wattpath.formats.Examples;
import io.wattpath.planner.Effort;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The networks and events that the pipeline's tests send. */
final class Samples {
    static final Scenario COST239 = Examples.scenario("cost239-18");
    static final NetworkOptions FAST = NetworkOptions.of(null, Effort.FAST, null);
    static final NetworkOptions SHORTEST = NetworkOptions.of(Strategy.SHORTEST, null, null);

    /** Under {@link #SHORTEST} it is routed at once, and its TPA takes long enough to be caught at work. */
    static final Scenario SLOW_TO_LIGHT = ring(18);

    private Samples() {}

    static NetworkEvent cost239() {
        return NetworkEvent.replace(COST239, FAST);
    }

    static NetworkEvent parisToLondon(double gbps) {
        return NetworkEvent.traffic(List.of(RateChange.of("Paris", "London", gbps)));
    }

    static double parisToLondonGbps(PublishedPlan published) {
        return published.plan().flows().stream()
                .filter(flow -> flow.demand().equals(Demand.defaultId("Paris", "London")))
                .mapToDouble(flow -> flow.gbps())
                .sum();
    }

    static double parisToLondonGbps(Scenario scenario) {
        return scenario.demands().stream()
                .filter(demand -> demand.id().equals(Demand.defaultId("Paris", "London")))
                .mapToDouble(Demand::gbps)
                .sum();
    }

    static List<String> linksDown(Scenario scenario) {
        return scenario.links().stream().filter(Link::down).map(Link::id).toList();
    }

    /** With traffic between all pairs, every lightpath has many neighbours. */
    private static Scenario ring(int size) {
        List<Node> nodes =
                IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList();
        List<Link> links = new ArrayList<>();
        List<Demand> demands = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            links.add(Link.of("n" + i, "n" + (i + 1) % size, 400));
            for (int step = 1; step < size; step++) {
                demands.add(Demand.of("n" + i, "n" + (i + step) % size, 100));
            }
        }
        return new Scenario("ring", nodes, links, demands, Parameters.DEFAULTS.with("bandGhz", 4800.0));
    }
}
