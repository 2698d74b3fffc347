package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.estimate.Regeneration;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.Split;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Cuts traffic into subflows: as many as fill a transponder on the demand's shortest route, and the rest. */
final class DemandSplitter {
    /** A rest this small is a rounding error. */
    static final double SLIVER_GBPS = 1e-7;

    private final RoutingProblem problem;
    private final Sizing sizing;
    private final Map<Integer, Reference> byRequest = new ConcurrentHashMap<>();

    /** The first leg of a demand's own route, and what one transponder carries over it. */
    private record Reference(Route route, double fullGbps) {}

    DemandSplitter(RoutingProblem problem, Sizing sizing) {
        this.problem = problem;
        this.sizing = sizing;
    }

    /** What one transponder carries of a demand. */
    double fullGbps(RoutingRequest request) {
        return reference(request).fullGbps();
    }

    /** Subflows with the best service that the demand can have. */
    List<Subflow> cut(RoutingRequest request, double gbps) {
        return cut(request, problem.own().options(request).get(0).service(), gbps);
    }

    List<Subflow> cut(RoutingRequest request, Service service, double gbps) {
        double fullGbps = fullGbps(request);
        List<Subflow> subflows = new ArrayList<>();
        double leftGbps = gbps;
        for (; leftGbps > fullGbps + SLIVER_GBPS; leftGbps -= fullGbps) {
            subflows.add(subflow(request, service, fullGbps));
        }
        subflows.add(subflow(request, service, leftGbps));
        return subflows;
    }

    Subflow subflow(RoutingRequest request, Service service, double gbps) {
        Split split = sizing.split(reference(request).route(), gbps, 0);
        return split == null
                ? new Subflow(request, service, gbps, sizing.idleW(), 0)
                : new Subflow(request, service, gbps, split.watts(), split.slotGhz() / split.count());
    }

    private Reference reference(RoutingRequest request) {
        return byRequest.computeIfAbsent(request.index(), index -> {
            int[] fibres = problem.shortest(request.from(), request.to())
                    .or(() -> problem.overUsable().route(request.from(), request.to()))
                    .orElseThrow();
            double capacityGbps = problem.physics().transponder().capacityGbps();
            List<Route> legs = Regeneration.legs(sizing, fibres, Math.min(request.gbps(), capacityGbps));
            Route route = legs.isEmpty() ? sizing.route(fibres) : legs.get(0);
            double fullGbps = sizing.fullGbps(route);
            return new Reference(route, fullGbps > 0 ? fullGbps : capacityGbps);
        });
    }
}
