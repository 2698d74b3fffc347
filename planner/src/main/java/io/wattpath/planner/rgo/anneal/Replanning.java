package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LitPlan;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.List;
import java.util.Optional;

/** The energy strategy for a network that is lit: follow the traffic, and change only what pays for the change. */
public final class Replanning implements Proposer {
    /** Multiples of the XCI estimate that new lightpaths allow for, in each round. The last leaves it to the convex stage. */
    private static final double[] XCI_RANGES = {0.8, 1.2, 2, 3, 0};

    /** Moving a flow interrupts nothing, so it need only gain this share of what a set-up must. */
    private static final double MOVE_SHARE = 0.1;

    private final FibreDistances distances;
    private final Design lit;
    private final boolean cut;
    private final Budget budget;
    private final long seed;
    private final Monitor monitor;
    private final ChangeCosts costs;
    private int round;

    public Replanning(LitPlan plan, ModeTable table, Budget budget, long seed, Monitor monitor) {
        lit = plan.design();
        RoutingProblem problem = lit.problem();
        this.budget = budget;
        this.monitor = monitor;
        // Each re-plan tries other moves than the last, yet the same input gives the same plan.
        this.seed = seed + Double.doubleToLongBits(lit.power().totalW());
        distances = new FibreDistances(problem, table);
        cut = plan.wasCut();
        int directions = lit.directions().size();
        double hysteresisW = directions * problem.parameters().fibreHysteresisW();
        double thresholdW = problem.parameters().changeThresholdW();
        costs = new ChangeCosts(
                lane -> laneW(distances.amplifiersW(lane), plan.wasLit(lane) ? -hysteresisW : hysteresisW),
                directions * thresholdW,
                Math.min(MOVE_SHARE * thresholdW, 1));
    }

    @Override
    public Design first() {
        return revised(lit);
    }

    @Override
    public Optional<Design> next(Design tried) {
        return !tried.refusals().isEmpty() && ++round < XCI_RANGES.length
                ? Optional.of(revised(tried))
                : Optional.empty();
    }

    private Design revised(Design from) {
        XciRange xciRange = XciRange.exactly(XCI_RANGES[round])
                .withGrowth(distances.problem.parameters().growthHeadroom())
                .withStrict(round > 0);
        DesignUpdate revision = new DesignUpdate(distances, from, costs, xciRange, seed + round, monitor);
        List<DemandPart> displaced = revision.followTraffic(budget.replanWork());
        if (round == 0 && !cut) {
            // The more of the traffic is new, the more the search is like one from nothing.
            double newShare = displaced.stream().mapToDouble(part -> part.gbps).sum()
                    / distances.problem.scenario().totalGbps();
            revision.improve(budget.replanWork() + (long) (newShare * newShare * budget.work()));
        } else {
            revision.improveOnly(displaced, budget.replanWork() / (round == 0 ? 1 : 16));
        }
        Design design = revision.design();
        design.failures().putAll(from.failures());
        return design;
    }

    private static double laneW(double amplifiersW, double hysteresisW) {
        return amplifiersW == 0 ? 0 : Math.max(0, amplifiersW + hysteresisW);
    }
}
