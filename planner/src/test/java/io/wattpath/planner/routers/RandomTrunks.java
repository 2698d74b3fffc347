package io.wattpath.planner.routers;

import static io.wattpath.planner.Networks.scenario;

import io.wattpath.planner.RandomRouters;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded trunks of one or two fibres on a mesh, and the traffic of that mesh. */
final class RandomTrunks {
    final SplittableRandom random;
    final Scenario scenario;
    final Topology topology;
    final TrunkGraph graph;
    final List<Commodity> traffic;

    RandomTrunks(long seed) {
        random = new SplittableRandom(seed);
        scenario = RandomRouters.on(RandomRouters.backbone(seed, 4 + random.nextInt(4)), 3 + 5 * seed);
        topology = Topology.of(scenario);
        graph = new TrunkGraph(new Outages(topology, Outage.all(scenario)));
        // Round rates make many steps tie.
        traffic = scenario.demands().stream()
                .map(demand -> Commodity.afterCut(topology, demand, seed % 2 == 0 ? demand.gbps() : 100))
                .toList();
        IntStream.range(0, 2 * topology.fibreCount()).forEach(each -> change());
    }

    /** Gives some trunk another capacity, and returns it. */
    int change() {
        int first = random.nextInt(topology.fibreCount());
        int[] onward = topology.leaving(topology.head(first));
        int second = onward[random.nextInt(onward.length)];
        int trunk = graph.trunk(
                random.nextBoolean() || topology.head(second) == topology.tail(first)
                        ? List.of(first)
                        : List.of(first, second));
        graph.setCapacity(trunk, 200 * random.nextInt(6));
        return trunk;
    }
}
