package io.wattpath.planner.rgo.replan;

import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.Packer;
import io.wattpath.planner.rgo.PinnedLightpaths;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries lit flows that have no backup over into a fresh design, on the very lightpaths that they ride. */
public final class Graft {
    private Graft() {}

    /** The fresh design packed around those flows; empty if there are none, or it protects them again. */
    public static Optional<Design> of(Design lit, Design fresh) {
        Set<RoutingRequest> backed =
                fresh.flows().stream().map(PlannedFlow::request).collect(Collectors.toSet());
        fresh.flows().stream()
                .filter(PlannedFlow::unprotected)
                .map(PlannedFlow::request)
                .forEach(backed::remove);
        double[] blockedGbps = fresh.blockedGbps();
        List<PlannedFlow<PlannedLightpath>> kept = lit.flows().stream()
                .filter(flow -> flow.unprotected()
                        && (!backed.contains(flow.request())
                                || blockedGbps[flow.request().index()] > 0))
                .toList();
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        Set<RoutingRequest> requests = kept.stream().map(PlannedFlow::request).collect(Collectors.toSet());
        Set<List<Object>> taken = kept.stream()
                .flatMap(PlannedFlow::legs)
                .filter(PlannedLightpath::frozen)
                .map(Graft::place)
                .collect(Collectors.toSet());
        Stream<PlannedFlow<PlannedLightpath>> others = fresh.flows().stream()
                .filter(flow -> !requests.contains(flow.request())
                        && flow.legs().noneMatch(leg -> leg.frozen() && taken.contains(place(leg))));
        Map<PlannedLightpath, PlannedLightpath> copies = new HashMap<>();
        Design design = new Design(
                fresh.problem(),
                Stream.concat(
                                kept.stream()
                                        .map(flow ->
                                                flow.map(leg -> copies.computeIfAbsent(leg, key -> key.copy(0, 0)))),
                                others.map(flow -> flow.map(leg -> copies.computeIfAbsent(
                                        leg,
                                        key -> key.frozen()
                                                ? key.copy(0, 0)
                                                : new PlannedLightpath(key.fibres(), key.mode(), 0, 0)))))
                        .toList());
        TransponderBanks.enforce(design);
        design.drop(new Packer(design).firstFit());
        return Optional.of(design);
    }

    private static List<Object> place(PlannedLightpath lightpath) {
        return PinnedLightpaths.place(lightpath.fibres(), lightpath.centerThz());
    }
}
