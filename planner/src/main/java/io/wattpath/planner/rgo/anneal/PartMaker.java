package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.estimate.Regeneration;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.Split;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Cuts traffic into parts: as many as fill a transponder on the demand's shortest route, and the rest. */
final class PartMaker {
    /** A rest this small is a rounding error. */
    static final double SLIVER_GBPS = 1e-7;

    private final RoutingProblem problem;
    private final Sizing sizing;
    private final Map<Integer, Yardstick> byRequest = new ConcurrentHashMap<>();

    /** The first leg of a demand's own route, and what one transponder carries over it. */
    private record Yardstick(Route route, double fullGbps) {}

    PartMaker(RoutingProblem problem, Sizing sizing) {
        this.problem = problem;
        this.sizing = sizing;
    }

    List<DemandPart> cut(RoutingRequest request, double gbps) {
        double fullGbps = yardstick(request).fullGbps();
        List<DemandPart> parts = new ArrayList<>();
        double leftGbps = gbps;
        for (; leftGbps > fullGbps + SLIVER_GBPS; leftGbps -= fullGbps) {
            parts.add(part(request, fullGbps));
        }
        parts.add(part(request, leftGbps));
        return parts;
    }

    DemandPart part(RoutingRequest request, double gbps) {
        Split split = sizing.split(yardstick(request).route(), gbps, 0);
        return split == null
                ? new DemandPart(request, gbps, sizing.idleW(), 0)
                : new DemandPart(request, gbps, split.watts(), split.slotGhz() / split.count());
    }

    private Yardstick yardstick(RoutingRequest request) {
        return byRequest.computeIfAbsent(request.index(), index -> {
            int[] fibres = problem.shortest(request.from(), request.to())
                    .or(() -> problem.overUsable().route(request.from(), request.to()))
                    .orElseThrow();
            double capacityGbps = problem.physics().transponder().capacityGbps();
            List<Route> legs = Regeneration.legs(sizing, fibres, Math.min(request.gbps(), capacityGbps));
            Route route = legs.isEmpty() ? sizing.route(fibres) : legs.get(0);
            double fullGbps = sizing.fullGbps(route);
            return new Yardstick(route, fullGbps > 0 ? fullGbps : capacityGbps);
        });
    }
}
