package io.wattpath.planner.explain;

import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Power;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a demand is carried, and its share of the watts. Equipment is shared out by rate, so the watts of all demands add
 * up to the plan's, less any always-on fibres that carry nothing.
 *
 * @param shortestKm null if it has no route
 */
public record DemandExplanation(
        String id,
        double gbps,
        double carriedGbps,
        @Nullable Double shortestKm,
        Power power,
        List<Path> paths,
        List<Blocked> blocked) {
    /**
     * One chain of lightpaths that part of it rides.
     *
     * @param groomedAt the nodes where it changes lightpath
     */
    public record Path(
            double gbps,
            boolean backup,
            List<String> lightpaths,
            List<String> route,
            List<String> groomedAt,
            double km,
            double delayMs,
            double stretch,
            double watts) {}
}
