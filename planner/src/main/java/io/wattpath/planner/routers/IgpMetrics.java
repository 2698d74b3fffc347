package io.wattpath.planner.routers;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The metric of a bundle between any two nodes: the scenario's, or else 100 more than the km of the shortest fibre route. */
public final class IgpMetrics {
    private static final int FOR_EACH_ROUTER = 100;

    /** By target, then by source. */
    private final double[][] metrics;

    public IgpMetrics(Scenario scenario, Topology topology) {
        // Fibres are searched backwards, from each target.
        TrunkGraph fibres = new TrunkGraph(new Outages(topology, List.of()));
        IntStream.range(0, topology.fibreCount())
                .filter(topology::exists)
                .forEach(fibre -> fibres.add(List.of(Topology.opposite(fibre)), 1));
        TrunkSearch search = new TrunkSearch(fibres);
        metrics = new double[topology.nodeCount()][topology.nodeCount()];
        for (int to = 0; to < metrics.length; to++) {
            search.grow(
                    to,
                    Outages.NONE,
                    trunk -> topology.link(fibres.route(trunk).get(0)).km());
            Arrays.setAll(metrics[to], from -> FOR_EACH_ROUTER + Math.floor(search.cost(from) + 0.5));
        }
        scenario.metrics()
                .forEach(each -> metrics[topology.node(each.from())][topology.node(each.to())] = each.metric());
        scenario.metrics()
                .forEach(each -> metrics[topology.node(each.to())][topology.node(each.from())] = each.metric());
    }

    public double between(int from, int to) {
        return metrics[to][from];
    }
}
