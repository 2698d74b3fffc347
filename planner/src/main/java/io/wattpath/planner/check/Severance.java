package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Topology;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What one cut takes: lightpaths, and the last fibre route of some demands. */
final class Severance {
    private final Topology topology;
    private final Outage outage;
    private final Set<String> lightpaths;
    private final Distances hops;

    Severance(LitNetwork network, Outage outage) {
        this.outage = outage;
        topology = network.physics().topology();
        lightpaths = network.lightpaths().stream()
                .filter(path -> outage.hits(topology, path.route()))
                .map(ResolvedLightpath::id)
                .collect(Collectors.toSet());
        hops = Distances.without(topology, outage.links());
    }

    String place() {
        return "cut of " + outage.name();
    }

    boolean hits(List<String> chain) {
        return !Collections.disjoint(lightpaths, chain);
    }

    boolean severs(Demand demand) {
        return Double.isInfinite(hops.between(topology.node(demand.from()), topology.node(demand.to())));
    }
}
