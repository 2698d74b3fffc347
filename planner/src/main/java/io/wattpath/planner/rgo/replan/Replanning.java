package io.wattpath.planner.rgo.replan;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.anneal.Budget;
import io.wattpath.planner.rgo.anneal.ChangeCosts;
import io.wattpath.planner.rgo.anneal.DesignUpdate;
import io.wattpath.planner.rgo.anneal.SearchNetwork;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.Optional;

/** The energy strategy for a network that is lit: follow the traffic, and change only what pays for the change. */
public final class Replanning implements Proposer {
    /** Multiples of the XCI estimate that new lightpaths allow for, in each round. The last leaves it to the convex stage. */
    private static final double[] XCI_RANGES = {0.8, 1.2, 2, 3, 0};

    /** Moving a flow interrupts nothing, so it need only gain this share of what a set-up must. */
    private static final double MOVE_SHARE = 0.1;

    private final SearchNetwork network;
    private final Design lit;
    private final LitPlan plan;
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
        network = new SearchNetwork(problem, table);
        this.plan = plan;
        int directions = lit.directions().size();
        double hysteresisW = directions * problem.parameters().fibreHysteresisW();
        double thresholdW = problem.parameters().changeThresholdW();
        costs = new ChangeCosts(
                section -> sectionW(network.amplifiersW(section), plan.isAwake(section) ? -hysteresisW : hysteresisW),
                directions * thresholdW,
                Math.min(MOVE_SHARE * thresholdW, 1));
    }

    @Override
    public Design first() {
        return updated(lit);
    }

    @Override
    public Optional<Design> next(Design tried) {
        return !tried.refusals().isEmpty() && ++round < XCI_RANGES.length
                ? Optional.of(updated(tried))
                : Optional.empty();
    }

    private Design updated(Design from) {
        XciRange xciRange = XciRange.exactly(XCI_RANGES[round])
                .withGrowth(lit.problem().parameters().growthHeadroom())
                .withStrict(round > 0);
        DesignUpdate update = new DesignUpdate(network, from, costs, xciRange, seed + round, monitor);
        if (plan.wasCut()) {
            // Amplifiers take minutes to wake, so what can be restored without them is.
            update.restoreOn(plan::isAwake, budget.replanWork() / (round == 0 ? 1 : 16));
        }
        double placedGbps = update.followTraffic(budget.replanWork());
        if (round == 0 && !plan.wasCut()) {
            // The more of the traffic is new, the more the search is like one from nothing.
            double newShare = placedGbps / lit.problem().scenario().totalGbps();
            update.improve(budget.replanWork() + (long) (newShare * newShare * budget.work()));
        } else {
            update.improvePlaced(budget.replanWork() / (round == 0 ? 1 : 16));
        }
        return update.design();
    }

    private static double sectionW(double amplifiersW, double hysteresisW) {
        return amplifiersW == 0 ? 0 : Math.max(0, amplifiersW + hysteresisW);
    }
}
