package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Deals flows on lightpath groups out to single lightpaths, cutting a flow wherever a lightpath is full. */
final class FlowSplitter {
    private static final double SLIVER_GBPS = 2e-7;

    private final Topology topology;
    private final Map<LightpathGroup, Cursor[]> cursors = new HashMap<>();

    /** The lightpath of a group that is being filled in one direction. */
    private static final class Cursor {
        private final List<PlannedLightpath> lightpaths;
        private final boolean back;
        private int index;
        private double filledGbps;

        Cursor(LightpathGroup group, boolean back) {
            lightpaths = group.lightpaths();
            this.back = back;
        }

        double roomGbps() {
            while (index < lightpaths.size() - 1 && lightpaths.get(index).gbps(back) - filledGbps < SLIVER_GBPS) {
                index++;
                filledGbps = 0;
            }
            return index == lightpaths.size() - 1
                    ? Double.POSITIVE_INFINITY
                    : lightpaths.get(index).gbps(back) - filledGbps;
        }

        PlannedLightpath take(double gbps) {
            filledGbps += gbps;
            return lightpaths.get(index);
        }
    }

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
            PlannedFlow<Cursor> along = new PlannedFlow<>(
                    flow.request(),
                    flow.gbps(),
                    cursors(flow.request(), flow.working()),
                    cursors(flow.request(), flow.backup()));
            List<Cursor> legs = along.legs().toList();
            for (double leftGbps = flow.gbps(); leftGbps > 0; ) {
                // A route with sites to pass may take one leg twice.
                double roomGbps = legs.stream()
                        .mapToDouble(leg -> leg.roomGbps() / Collections.frequency(legs, leg))
                        .min()
                        .orElseThrow();
                double gbps = leftGbps - roomGbps < SLIVER_GBPS ? leftGbps : roomGbps;
                pieces.add(along.withGbps(gbps).map(cursor -> cursor.take(gbps)));
                leftGbps -= gbps;
            }
        }
        return pieces;
    }

    private List<Cursor> cursors(RoutingRequest request, List<LightpathGroup> chain) {
        List<Cursor> along = new ArrayList<>();
        int node = request.from();
        for (LightpathGroup group : chain) {
            Cursor[] both =
                    cursors.computeIfAbsent(group, key -> new Cursor[] {new Cursor(key, false), new Cursor(key, true)});
            along.add(both[topology.tail(group.fibres()[0]) == node ? 0 : 1]);
            node = topology.otherEnd(group.fibres(), node);
        }
        return along;
    }
}
