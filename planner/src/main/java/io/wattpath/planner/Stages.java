package io.wattpath.planner;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.routing.RoutingProblem;

/** The planner's two stages one at a time, for the exact solvers, which stand in for either. Internal. */
public final class Stages {
    private final Rounds rounds;
    private final Planning planning;
    private final PlanOptions options;

    public Stages(RoutingProblem problem, PlanOptions options, Monitor monitor) {
        if (problem.scenario().hasRouterRules()) {
            throw new InvalidInputException(
                    "parameters", "the paper's exact solvers cannot express ipRouting igp or protection reroute");
        }
        this.options = options;
        rounds = new Rounds(new LocalTpa(options.threads()), monitor);
        planning = new Planning(problem, options, rounds);
    }

    /** The first design of the chosen strategy, before the convex stage. */
    public Design propose() {
        return planning.proposer().first();
    }

    /** Runs the convex stage on another proposer's designs, and returns the checked plan. */
    public Plan light(Proposer proposer, String strategy) {
        return publish(planning.besideShortest(proposer), strategy);
    }

    /** The checked plan of a design whose transponders are set. */
    public Plan publish(Design lit, String strategy) {
        return publish(planning.besideIdeal(lit), strategy);
    }

    private Plan publish(Planning.Designs designs, String strategy) {
        return Planner.publish(
                designs.design().problem().scenario(),
                planning.withSpareFibres(designs).contender(options.previous()),
                strategy,
                options,
                rounds.failedSolves());
    }
}
