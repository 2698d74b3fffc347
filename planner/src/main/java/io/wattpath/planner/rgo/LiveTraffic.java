package io.wattpath.planner.rgo;

import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is flowing of each demand when a re-plan begins, up to its new rate. It gives way only to a higher priority, so
 * outcomes are ranked in tiers: of each priority first the live traffic that they drop, and then all that they block.
 */
public final class LiveTraffic {
    private final RoutingProblem problem;
    private final double[] liveGbps;

    /** @param liveGbps by the index of each demand */
    public LiveTraffic(RoutingProblem problem, double[] liveGbps) {
        this.problem = problem;
        this.liveGbps = liveGbps.clone();
    }

    public static LiveTraffic none(RoutingProblem problem) {
        return new LiveTraffic(problem, new double[problem.requests().size()]);
    }

    /** What a design carries. */
    public static LiveTraffic of(Design lit) {
        double[] gbps = new double[lit.problem().requests().size()];
        for (PlannedFlow<PlannedLightpath> flow : lit.flows()) {
            RoutingRequest request = flow.request();
            gbps[request.index()] = Math.min(request.gbps(), gbps[request.index()] + flow.gbps());
        }
        return new LiveTraffic(lit.problem(), gbps);
    }

    public double gbps(RoutingRequest request) {
        return liveGbps[request.index()];
    }

    /** A copy of the lit design with its flows where they lie, cut down to what is live. It has yet to be lit. */
    public Design aloneIn(Design lit) {
        double[] leftGbps = liveGbps.clone();
        Map<PlannedLightpath, PlannedLightpath> copies = new HashMap<>();
        List<PlannedFlow<PlannedLightpath>> flows = new ArrayList<>();
        for (PlannedFlow<PlannedLightpath> flow : lit.flows()) {
            double gbps = Math.min(flow.gbps(), leftGbps[flow.request().index()]);
            if (gbps > Design.SLACK_GBPS) {
                leftGbps[flow.request().index()] -= gbps;
                flows.add(flow.withGbps(gbps).map(leg -> copies.computeIfAbsent(leg, key -> key.copy(0, 0))));
            }
        }
        return new Design(problem, flows);
    }

    /** How much live traffic a demand loses if so much of it is blocked. */
    public double droppedGbps(RoutingRequest request, double blockedGbps) {
        double droppedGbps = Math.min(gbps(request), blockedGbps - request.gbps() + gbps(request));
        return droppedGbps > Design.SLACK_GBPS ? droppedGbps : 0;
    }

    /** The demands of which a design drops live traffic. */
    public List<RoutingRequest> droppedBy(Design design) {
        return droppedBy(design.blockedGbps());
    }

    /** The same, for what is blocked by the index of each demand. */
    public List<RoutingRequest> droppedBy(double[] blockedGbps) {
        return problem.requests().stream()
                .filter(request -> droppedGbps(request, blockedGbps[request.index()]) > 0)
                .toList();
    }

    /**
     * The Gb/s in each tier, the most urgent first.
     *
     * @param blockedGbps by the index of each demand
     */
    public double[] tiersGbps(double[] blockedGbps) {
        double[] tiers = new double[2 * problem.ranks()];
        for (RoutingRequest request : problem.requests()) {
            tiers[2 * request.rank()] += droppedGbps(request, blockedGbps[request.index()]);
            tiers[2 * request.rank() + 1] += blockedGbps[request.index()];
        }
        return tiers;
    }

    /** The tiers in whole steps, so that {@link Arrays#compare(long[], long[])} puts the better outcome first. */
    public long[] tiers(double[] blockedGbps, double stepGbps) {
        return Arrays.stream(tiersGbps(blockedGbps))
                .mapToLong(gbps -> Math.round(gbps / stepGbps))
                .toArray();
    }

    /** By tiers, and where they are level by {@link Design#betterThan}. */
    public boolean prefers(Design one, Design other) {
        int order = Arrays.compare(
                tiers(one.blockedGbps(), Design.SLACK_GBPS), tiers(other.blockedGbps(), Design.SLACK_GBPS));
        return order != 0 ? order < 0 : one.betterThan(other);
    }
}
