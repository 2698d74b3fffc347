package io.wattpath.planner.rgo;

import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The scenario's pinned lightpaths as a design holds them: frozen, and under duplex joined with their twins. */
public final class PinnedLightpaths {
    private PinnedLightpaths() {}

    /** New ones at each call, with no load. */
    public static List<PlannedLightpath> of(RoutingProblem problem) {
        Topology topology = problem.topology();
        Map<List<Object>, PlannedLightpath> byPlace = new LinkedHashMap<>();
        for (ResolvedLightpath pinned : problem.pinned()) {
            int from = topology.tail(pinned.route()[0]);
            boolean back = problem.parameters().duplex() && from > topology.otherEnd(pinned.route(), from);
            int[] forward = back ? Topology.reversed(pinned.route()) : pinned.route();
            PlannedLightpath lightpath = byPlace.computeIfAbsent(
                    place(forward, pinned.centerThz()),
                    key -> new PlannedLightpath(forward, pinned.signal().mode(), 0, 0));
            lightpath.place(pinned.signal().mode(), pinned.centerThz());
            lightpath.tune(back, new PlannedLightpath.Tuning(pinned.signal().subcarriers(), pinned.launchDbm()));
            lightpath.freeze();
        }
        return new ArrayList<>(byPlace.values());
    }

    /** What tells one lit lightpath from every other. */
    public static List<Object> place(int[] fibres, double centerThz) {
        return List.of(fibres[0], centerThz);
    }

    /** The most that one direction carries; 0 for the way back if there is no twin. */
    public static double capacityGbps(Transponder transponder, PlannedLightpath pinned, boolean back) {
        PlannedLightpath.Tuning tuning = pinned.tuning(back);
        return tuning == null
                ? 0
                : transponder.signal(pinned.mode(), tuning.subcarriers()).capacityGbps();
    }

    /** Copies of pinned lightpaths that take as much of a load as they can, the first ones first. */
    public static List<PlannedLightpath> filled(
            Transponder transponder, List<PlannedLightpath> pinned, double gbps, double backGbps) {
        List<PlannedLightpath> filled = new ArrayList<>();
        double left = Math.max(0, gbps);
        double leftBack = Math.max(0, backGbps);
        for (PlannedLightpath each : pinned) {
            PlannedLightpath copy = each.copy(
                    Math.min(left, capacityGbps(transponder, each, false)),
                    Math.min(leftBack, capacityGbps(transponder, each, true)));
            left -= copy.gbps(false);
            leftBack -= copy.gbps(true);
            filled.add(copy);
        }
        return filled;
    }
}
