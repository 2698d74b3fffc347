package io.wattpath.planner;

import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Saving;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.anneal.Budget;
import io.wattpath.planner.rgo.anneal.EnergySearch;
import io.wattpath.planner.rgo.baseline.Baseline;
import io.wattpath.planner.rgo.baseline.Savings;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.replan.Graft;
import io.wattpath.planner.rgo.replan.LitPlan;
import io.wattpath.planner.rgo.replan.Replanning;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One run of the planner: picks the proposers that the options ask for, and the best of what they light. */
final class Planning {
    /** Starting over retunes nearly everything, so it must cut the blocked traffic to this share. */
    private static final double WORTH_STARTING_OVER = 0.5;

    private final RoutingProblem problem;
    private final PlanOptions options;
    private final Rounds rounds;
    private final ModeTable table;

    /** The design to publish, and the shortest-path baseline to state its saving against. */
    record Designs(Design design, Design shortest, boolean estimated, ModeTable table) {
        Saving saving(Plan plan) {
            return Savings.of(plan, shortest, estimated, table);
        }
    }

    Planning(RoutingProblem problem, PlanOptions options, Rounds rounds) {
        this.problem = problem;
        this.options = options;
        this.rounds = rounds;
        table = new ModeTable(problem);
    }

    Designs run() {
        Plan previous = options.previous();
        return withSpareFibres(
                switch (options.strategy()) {
                    case SHORTEST -> {
                        Design shortest = rounds.best(proposer());
                        yield new Designs(shortest, shortest, false, table);
                    }
                    case PAPER -> besideShortest(proposer());
                    case ENERGY -> previous == null || options.afresh() ? fresh() : replanned(previous);
                });
    }

    /** Under {@code surviveCuts}, keeps awake what any cut would need, in the baseline too if that is lit. */
    Designs withSpareFibres(Designs designs) {
        if (!problem.parameters().surviveCuts()) {
            return designs;
        }
        Plan previous = options.previous();
        LitPlan lit = previous == null || options.afresh() ? null : new LitPlan(problem, previous);
        // The plan that repairs a cut is not held up by the convex stage's view of the next one.
        new SpareFibres(designs.design(), options, rounds.monitor())
                .keepAwake(lit == null ? new BitSet() : lit.spareSections(), lit == null || !lit.wasCut());
        if (!designs.estimated() && designs.shortest() != designs.design()) {
            new SpareFibres(designs.shortest(), options, rounds.monitor()).keepAwake(new BitSet(), false);
        }
        return designs;
    }

    /** The energy search, unless a baseline does better, as one may on a network that leaves no choice. */
    private Designs fresh() {
        Designs outcome = besideShortest(proposer());
        Design best = outcome.design();
        if (outcome.shortest().betterThan(best)) {
            best = rounds.polished(outcome.shortest());
        }
        // No setting of the paper's lightpaths draws less than their ideal, so they are lit only if that could win.
        Baseline paper = Baseline.paper(problem, table);
        if (paper.ideal().betterThan(best)) {
            Design lit = rounds.best(paper);
            best = lit.betterThan(best) ? lit : best;
        }
        Plan previous = options.previous();
        if (previous != null && best.unprotectedGbps() > 0) {
            best = keepingUnprotected(new LitPlan(problem, previous), best);
        }
        return new Designs(best, outcome.shortest(), false, table);
    }

    private Designs replanned(Plan previous) {
        LitPlan lit = new LitPlan(problem, previous);
        if (lit.design().flows().isEmpty() && !(lit.wasCut() && problem.hasCut())) {
            return fresh();
        }
        return besideIdeal(changed(lit, previous));
    }

    /** A small change to the lit plan, unless that newly blocks traffic for which a fresh plan has room. */
    Design changed(LitPlan lit, Plan previous) {
        Design design = rounds.best(
                new Replanning(lit, table, budget(problem, options.effort()), options.seed(), rounds.monitor()));
        double crowdedOutGbps = design.crowdedOutGbps();
        // A fresh plan would drop a lit demand that holds the only route apart from another.
        if (crowdedOutGbps > 0
                && design.flows().stream()
                        .noneMatch(flow -> problem.ownRoutes(flow.request()).isEmpty())
                && Arrays.stream(design.blockedGbps()).sum() > previous.blockedGbps() + Design.SLACK_GBPS) {
            Design afresh = rounds.best(search(Effort.FAST));
            afresh = keepingUnprotected(lit, afresh);
            if (afresh.compareTraffic(design) < 0 && afresh.crowdedOutGbps() <= WORTH_STARTING_OVER * crowdedOutGbps) {
                design = afresh;
            }
        }
        return design;
    }

    /** Traffic with no backup stays on its lightpaths through a fresh design, unless that would block other traffic. */
    private Design keepingUnprotected(LitPlan lit, Design fresh) {
        return Graft.of(lit.design(), fresh)
                .map(graft -> rounds.best(Replanning.completing(
                        graft, table, budget(problem, options.effort()), options.seed(), rounds.monitor())))
                .filter(design -> design.compareTraffic(fresh) <= 0)
                .orElse(fresh);
    }

    private Proposer search(Effort effort) {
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

    /** The proposer of the chosen strategy, for a network with nothing lit. */
    Proposer proposer() {
        return switch (options.strategy()) {
            case SHORTEST -> Baseline.shortest(problem, table);
            case PAPER -> Baseline.paper(problem, table);
            case ENERGY -> search(options.effort());
        };
    }

    Designs besideIdeal(Design lit) {
        return new Designs(lit, Baseline.shortest(problem, table).estimate(), true, table);
    }

    Designs besideShortest(Proposer proposer) {
        List<Design> lit = rounds.best(List.of(proposer, Baseline.shortest(problem, table)));
        return new Designs(lit.get(0), lit.get(1), false, table);
    }
}
