package io.wattpath.planner.search;

import io.wattpath.planner.routing.Need;
import io.wattpath.planner.routing.Problem;
import io.wattpath.planner.sizing.Regeneration;
import io.wattpath.planner.sizing.Route;
import io.wattpath.planner.sizing.Sizing;
import io.wattpath.planner.sizing.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Cuts traffic into parts: as many as fill a transponder on the demand's shortest route, and the rest. */
final class PartMaker {
    /** A rest this small is a rounding error. */
    static final double SLIVER_GBPS = 1e-7;

    private final Problem problem;
    private final Sizing sizing;
    private final Map<Integer, Yardstick> byNeed = new ConcurrentHashMap<>();

    /** The first leg of a demand's own route, and what one transponder carries over it. */
    private record Yardstick(Route route, double fullGbps) {}

    PartMaker(Problem problem, Sizing sizing) {
        this.problem = problem;
        this.sizing = sizing;
    }

    List<Part> cut(Need need, double gbps) {
        double fullGbps = yardstick(need).fullGbps();
        List<Part> parts = new ArrayList<>();
        double leftGbps = gbps;
        for (; leftGbps > fullGbps + SLIVER_GBPS; leftGbps -= fullGbps) {
            parts.add(part(need, fullGbps));
        }
        parts.add(part(need, leftGbps));
        return parts;
    }

    Part part(Need need, double gbps) {
        Split split = sizing.split(yardstick(need).route(), gbps, 0);
        return split == null
                ? new Part(need, gbps, sizing.idleW(), 0)
                : new Part(need, gbps, split.watts(), split.slotGhz() / split.count());
    }

    private Yardstick yardstick(Need need) {
        return byNeed.computeIfAbsent(need.index(), index -> {
            int[] fibres = problem.shortest(need.from(), need.to())
                    .or(() -> problem.overUsable().route(need.from(), need.to()))
                    .orElseThrow();
            double capacityGbps = problem.physics().transponder().capacityGbps();
            List<Route> legs = Regeneration.legs(sizing, fibres, Math.min(need.gbps(), capacityGbps));
            Route route = legs.isEmpty() ? sizing.route(fibres) : legs.get(0);
            double fullGbps = sizing.fullGbps(route);
            return new Yardstick(route, fullGbps > 0 ? fullGbps : capacityGbps);
        });
    }
}
