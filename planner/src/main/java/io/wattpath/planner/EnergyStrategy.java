package io.wattpath.planner;

import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.anneal.Budget;
import io.wattpath.planner.rgo.anneal.EnergySearch;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.replan.Graft;
import io.wattpath.planner.rgo.replan.LitPlan;
import io.wattpath.planner.rgo.replan.Replanning;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The proposers of the energy strategy: the search from nothing, and a small change to what is lit. */
final class EnergyStrategy {
    /** Starting over retunes nearly everything, so it must cut the blocked traffic to this share. */
    private static final double WORTH_STARTING_OVER = 0.5;

    private final RoutingProblem problem;
    private final ModeTable table;
    private final PlanOptions options;
    private final Rounds rounds;

    EnergyStrategy(RoutingProblem problem, ModeTable table, PlanOptions options, Rounds rounds) {
        this.problem = problem;
        this.table = table;
        this.options = options;
        this.rounds = rounds;
    }

    /**
     * A re-plan in which live traffic gives way only to a higher priority. The first search may drop any traffic on its
     * way, since that finds most room. For as long as the best design drops some, more careful searches follow.
     */
    Design changed(LitPlan lit, Plan previous) {
        Design flowing = lit.flowing();
        LiveTraffic live = LiveTraffic.of(flowing);
        Replanning replanning =
                new Replanning(lit, table, budget(problem, options.effort()), options.seed(), rounds.monitor());
        Design small = rounds.best(replanning);
        Design best = startedOver(lit, previous, small)
                .filter(afresh -> live.prefers(afresh, small))
                .orElse(small);
        List<Function<Design, Proposer>> careful = List.of(
                soFar -> replanning.keeping(live, lit.design()),
                soFar -> replanning.holdingBack(live, flowing),
                soFar -> replanning.keeping(live, soFar));
        for (int i = 0; i < careful.size() && !live.droppedBy(best).isEmpty(); i++) {
            Design design = rounds.best(careful.get(i).apply(best));
            best = live.prefers(design, best) ? design : best;
        }
        return best;
    }

    /** A fresh design, if a small change newly blocks traffic for which that has room. */
    private Optional<Design> startedOver(LitPlan lit, Plan previous, Design design) {
        double crowdedOutGbps = design.crowdedOutGbps();
        // A fresh plan would drop a lit demand that holds the only route apart from another.
        if (crowdedOutGbps > 0
                && design.flows().stream()
                        .noneMatch(flow -> problem.ownRoutes(flow.request()).isEmpty())
                && Arrays.stream(design.blockedGbps()).sum() > previous.blockedGbps() + Design.SLACK_GBPS) {
            Design afresh = rounds.best(search(Effort.FAST));
            afresh = keepingUnprotected(lit, afresh);
            if (afresh.compareTraffic(design) < 0 && afresh.crowdedOutGbps() <= WORTH_STARTING_OVER * crowdedOutGbps) {
                return Optional.of(afresh);
            }
        }
        return Optional.empty();
    }

    /** Traffic with no backup stays on its lightpaths through a fresh design, unless that would block other traffic. */
    Design keepingUnprotected(LitPlan lit, Design fresh) {
        return Graft.of(lit.design(), fresh)
                .map(graft -> rounds.best(Replanning.completing(
                        graft, table, budget(problem, options.effort()), options.seed(), rounds.monitor())))
                .filter(design -> design.compareTraffic(fresh) <= 0)
                .orElse(fresh);
    }

    Proposer search(Effort effort) {
        return new EnergySearch(
                problem, table, budget(problem, effort), options.seed(), options.threads(), rounds.monitor());
    }

    static Budget budget(RoutingProblem problem, Effort effort) {
        Budget normal = Budget.normal(problem);
        return switch (effort) {
            case FAST -> normal.fast();
            case NORMAL -> normal;
            case THOROUGH -> normal.thorough();
        };
    }
}
