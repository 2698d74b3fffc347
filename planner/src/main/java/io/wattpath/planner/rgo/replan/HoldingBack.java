package io.wattpath.planner.rgo.replan;

import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For live traffic whose lightpaths the convex stage refuses beside new ones. Each round starts from the lit design
 * again, and holds more of the demands that came near those lightpaths to the rate that is flowing. The last resort is
 * the live traffic alone, just as it lies.
 */
final class HoldingBack implements Proposer {
    private static final int MOST_ROUNDS = 8;

    private final Replanning replanning;
    private final Design lit;
    private final LiveTraffic live;
    private final BitSet held = new BitSet();

    /** The flows of the last proposal, before the convex stage dropped any. */
    private List<PlannedFlow<PlannedLightpath>> proposed = List.of();

    private int round;
    private boolean exhausted;

    HoldingBack(Replanning replanning, Design lit, LiveTraffic live) {
        this.replanning = replanning;
        this.lit = lit;
        this.live = live;
    }

    @Override
    public Design first() {
        return proposal();
    }

    @Override
    public Optional<Design> next(Design tried) {
        List<RoutingRequest> dropped = live.droppedBy(tried);
        if (dropped.isEmpty() || exhausted) {
            return Optional.empty();
        }
        List<RoutingRequest> newcomers = newcomersOn(refusedSections(tried, dropped));
        exhausted = newcomers.isEmpty() || ++round == MOST_ROUNDS;
        // One at a time at first, and then ever more, so that few rounds are enough.
        newcomers.stream().limit(1L << Math.max(0, round - 2)).forEach(request -> held.set(request.index()));
        return Optional.of(exhausted ? live.aloneIn(lit) : proposal());
    }

    @Override
    public boolean prefers(Design one, Design other) {
        return live.prefers(one, other);
    }

    private Design proposal() {
        Design design = replanning.holding(held);
        proposed = List.copyOf(design.flows());
        return design;
    }

    private BitSet refusedSections(Design tried, List<RoutingRequest> dropped) {
        Set<PlannedLightpath> accepted = Set.copyOf(tried.lightpaths());
        return sections(proposed.stream()
                .filter(flow -> dropped.contains(flow.request()))
                .flatMap(PlannedFlow::legs)
                .filter(leg -> !accepted.contains(leg)));
    }

    /** The demands that cross some sections and want more than is flowing: the least urgent first, then the smallest. */
    private List<RoutingRequest> newcomersOn(BitSet sections) {
        return proposed.stream()
                .filter(flow -> sections(flow.legs()).intersects(sections))
                .map(PlannedFlow::request)
                .filter(request -> !held.get(request.index()) && newGbps(request) > Design.SLACK_GBPS)
                .distinct()
                .sorted(Comparator.comparingInt(RoutingRequest::rank).reversed().thenComparingDouble(this::newGbps))
                .toList();
    }

    private double newGbps(RoutingRequest request) {
        return request.gbps() - live.gbps(request);
    }

    private BitSet sections(Stream<PlannedLightpath> lightpaths) {
        BitSet sections = new BitSet();
        lightpaths
                .flatMapToInt(lightpath -> IntStream.of(lightpath.fibres()))
                .map(lit.problem().topology()::section)
                .forEach(sections::set);
        return sections;
    }
}
