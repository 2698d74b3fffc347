package io.wattpath.planner.explain;

import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Power;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a demand is carried, and its share of the watts. Equipment is shared out by rate, so the watts of all demands add
 * up to the plan's, less any lightpaths and always-on fibres that carry nothing.
 *
 * @param shortestKm null if it has no route
 * @param cuts those that move it or lose any of it; null where routers have no say, and only a backup survives a cut
 */
public record DemandExplanation(
        String id,
        double gbps,
        double carriedGbps,
        @Nullable Double shortestKm,
        Power power,
        List<Path> paths,
        List<Blocked> blocked,
        @Nullable List<AfterCut> cuts) {
    /**
     * The first second after one cut.
     *
     * @param severed whether it has no fibre route left
     * @param detours every path that it then takes
     */
    public record AfterCut(String cut, boolean severed, double lostGbps, List<WayRound> detours) {}

    /**
     * A path after a cut.
     *
     * @param lightpaths empty under IGP routing, where a bundle shares its load among its members
     */
    public record WayRound(double gbps, List<String> routers, List<String> lightpaths) {}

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
