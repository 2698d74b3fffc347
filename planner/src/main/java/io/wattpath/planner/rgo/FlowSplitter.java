package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.routers.Quota;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Deals flows on lightpath groups out to single lightpaths, cutting a flow wherever a lightpath is full. */
final class FlowSplitter {
    private final Topology topology;

    /** For each group, its two directions. */
    private final Map<LightpathGroup, List<Quota<PlannedLightpath>>> quotas = new HashMap<>();

    FlowSplitter(Topology topology) {
        this.topology = topology;
    }

    /** Urgent and groomed traffic goes first, so that it stays on the same lightpaths while loads change. */
    List<PlannedFlow<PlannedLightpath>> slice(List<PlannedFlow<LightpathGroup>> flows) {
        List<PlannedFlow<LightpathGroup>> ordered = PlannedFlow.merge(flows);
        ordered.sort(Comparator.comparingInt(
                        (PlannedFlow<LightpathGroup> flow) -> flow.request().rank())
                .thenComparingInt(flow -> -flow.switches())
                .thenComparingInt(flow -> flow.request().index())
                .thenComparingDouble(PlannedFlow::gbps));
        List<PlannedFlow<PlannedLightpath>> pieces = new ArrayList<>();
        for (PlannedFlow<LightpathGroup> flow : ordered) {
            pieces.addAll(PlannedFlow.dealt(new PlannedFlow<>(
                    flow.request(),
                    flow.gbps(),
                    quotas(flow.request(), flow.working()),
                    quotas(flow.request(), flow.backup()))));
        }
        return pieces;
    }

    private List<Quota<PlannedLightpath>> quotas(RoutingRequest request, List<LightpathGroup> chain) {
        List<Quota<PlannedLightpath>> along = new ArrayList<>();
        int node = request.from();
        for (LightpathGroup group : chain) {
            along.add(quotas.computeIfAbsent(
                            group,
                            key -> Stream.of(false, true)
                                    .map(back -> new Quota<>(key.lightpaths(), each -> each.gbps(back)))
                                    .toList())
                    .get(topology.tail(group.fibres()[0]) == node ? 0 : 1));
            node = topology.otherEnd(group.fibres(), node);
        }
        return along;
    }
}
