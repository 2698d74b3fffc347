package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.CapacityProof;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.Packer;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.XciEstimate;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What the energy search turns to when its best design blocks traffic that has a route: a search for the most traffic,
 * whatever the watts. Each attempt runs a {@link Rescue} with spectrum only counted, packs the result afresh, and runs
 * another in the real gaps for what did not pack. Watts are won back at the end.
 */
final class CapacitySearch {
    /** Multiples of the XCI estimate to allow for, in turn. Less gives narrower modes, which the convex stage may refuse. */
    private static final double[] XCI_MULTIPLES = {0.8, 0.4, 0, 0.6, 0.2, 0, 1, 0.4, 0, 0.8, 0.2, 0};

    /** So many attempts are made where it is proven that not everything fits, or the convex stage is slow. */
    private static final int FEW_ATTEMPTS = 2;

    private final SearchNetwork network;
    private final RoutingProblem problem;
    private final Budget budget;
    private final SplittableRandom random;
    private final Monitor monitor;
    private int attempts;
    private double leastMultiple;
    private double multiple;
    private boolean repaired;
    private boolean polished;

    CapacitySearch(SearchNetwork network, Budget budget, long seed, Monitor monitor) {
        this.network = network;
        this.budget = budget;
        this.monitor = monitor;
        problem = network.problem;
        random = new SplittableRandom(seed);
    }

    /** A design that may carry more than {@code best}, or carry as much for less; {@code last} was lit last. */
    Optional<Design> next(Design best, Design last) {
        if (polished || (attempts == 0 && best.crowdedOutGbps() == 0)) {
            return Optional.empty();
        }
        if (attempts > 0 && !last.refusals().isEmpty() && best.crowdedOutGbps() > 0) {
            leastMultiple = Math.max(leastMultiple + 0.1, multiple + 0.1);
            if (!repaired) {
                repaired = true;
                Design design = inRealGaps(last, XciRange.exactly(multiple + 0.5));
                if (design.compareTraffic(best) < 0) {
                    return Optional.of(design);
                }
            }
        }
        int most =
                Budget.slowToLight(best) || new CapacityProof(best).rulesOutAll() ? FEW_ATTEMPTS : XCI_MULTIPLES.length;
        while (best.crowdedOutGbps() > 0 && attempts < most) {
            monitor.progress("unblock", (double) attempts / most);
            multiple = leastMultiple + XCI_MULTIPLES[attempts] * Math.max(0.2, 1 - leastMultiple);
            Design design = attempt(best, attempts++ % 2 == 0 ? best.flows() : List.of());
            if (design.compareTraffic(best) < 0) {
                design.failures().putAll(best.failures());
                repaired = false;
                return Optional.of(design);
            }
        }
        polished = true;
        DesignUpdate update = update(best, XciRange.exactly(leastMultiple + 0.8));
        update.improve(budget.work() / 4);
        return Optional.of(update.design());
    }

    private Design attempt(Design best, List<PlannedFlow<PlannedLightpath>> start) {
        XciEstimate xci = new XciEstimate(problem.physics(), best.lightpaths());
        XciRange range = XciRange.exactly(multiple).withStrict(leastMultiple > 0 && attempts % 3 != 0);
        Sizing sizing = Sizing.of(network.table, xci.levelled(xci.packed()), range);
        SpectrumOccupancy empty = SpectrumOccupancy.of(problem);
        double[] limitGhz = IntStream.range(0, network.topology.fibreCount())
                .mapToDouble(empty::freeGhz)
                .toArray();
        SearchState state = new SearchState(
                network, sizing, TallyFitter.hard(network, sizing, limitGhz), ChangeCosts.wattsOnly(network));
        MoveContext context = new MoveContext(state, random.split());
        DemandSplitter splitter = new DemandSplitter(problem, sizing);
        StateFlows.restore(context, splitter, start, PlannedLightpath::fibres);
        StateFlows.addMissing(state, splitter);
        new Rescue(context, splitter, LiveTraffic.none(problem), false, false, monitor).run(budget.rescueWork());
        Design design = Design.ofGroups(problem, StateFlows.of(state));
        if (design.compareTraffic(best) >= 0) {
            return design;
        }
        double countedGbps = design.crowdedOutGbps();
        design.drop(new Packer(design).tightly());
        return design.crowdedOutGbps() > countedGbps ? inRealGaps(design, range) : design;
    }

    private Design inRealGaps(Design design, XciRange range) {
        DesignUpdate update = update(design, range);
        update.carryAtAnyCost(budget.rescueWork());
        return update.design();
    }

    private DesignUpdate update(Design design, XciRange range) {
        return new DesignUpdate(network, design, ChangeCosts.wattsOnly(network), range, random.nextLong(), monitor);
    }
}
