package io.wattpath.planner.routers;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The traffic on all the lit lightpaths from one node to another, and their line rate together. */
public record BundleLoad(String from, String to, double gbps, double capacityGbps) {
    /** Above 1 where routers offer it more than it carries. */
    public double utilisation() {
        return gbps / capacityGbps;
    }

    /** Every bundle of a plan that has its details, with every link up. */
    public static List<BundleLoad> of(Plan plan) {
        Map<List<String>, BundleLoad> byEnds = new LinkedHashMap<>();
        for (Lightpath each : plan.lightpaths()) {
            BundleLoad one = new BundleLoad(
                    each.route().get(0),
                    each.route().get(each.route().size() - 1),
                    each.gbps(),
                    Objects.requireNonNull(each.details()).capacityGbps());
            byEnds.merge(List.of(one.from, one.to), one, BundleLoad::plus);
        }
        return byEnds.values().stream().map(BundleLoad::rounded).toList();
    }

    public static Optional<BundleLoad> fullest(Collection<BundleLoad> bundles) {
        return bundles.stream()
                .max(Comparator.comparingDouble(BundleLoad::utilisation))
                .map(BundleLoad::rounded);
    }

    private BundleLoad rounded() {
        return new BundleLoad(from, to, Math.rint(1e3 * gbps) / 1e3, Math.rint(1e3 * capacityGbps) / 1e3);
    }

    public BundleLoad plus(BundleLoad other) {
        return new BundleLoad(from, to, gbps + other.gbps, capacityGbps + other.capacityGbps);
    }

    /** The bundle of a trunk after a cut. */
    static BundleLoad at(TrunkGraph graph, int trunk, int cut, double utilisation) {
        double capacityGbps = IntStream.of(graph.leaving(graph.tail(trunk)))
                .filter(other -> graph.head(other) == graph.head(trunk))
                .mapToDouble(other -> graph.capacityGbps(other, cut))
                .sum();
        Topology topology = graph.outages().topology();
        return new BundleLoad(
                        topology.nodeId(graph.tail(trunk)),
                        topology.nodeId(graph.head(trunk)),
                        utilisation * capacityGbps,
                        capacityGbps)
                .rounded();
    }
}
