package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.routing.RoutingProblem;

/**
 * How much a search may do, in the work units of the moves. Nothing here depends on the machine.
 *
 * @param chains annealing runs that go side by side
 * @param work what each of them spends
 * @param refinements how often the search may run again after seeing what the convex stage made of its design
 * @param replanWork what a re-plan spends
 * @param rescueWork what each attempt to carry blocked traffic spends; no effort spends less
 * @param checked whether the search runs in its checking mode; see {@link StateCheck}
 */
public record Budget(int chains, long work, int refinements, long replanWork, long rescueWork, boolean checked) {
    private static final int MANY_LIGHTPATHS = 2_000;

    /** Whether the convex stage takes minutes for a design, so that it is asked again only around what it refused. */
    static boolean slowToLight(Design design) {
        return design.lightpaths().size() > MANY_LIGHTPATHS;
    }

    /** How often the search may run again after a design like this one. */
    int refinementsOf(Design design) {
        return refinements - (slowToLight(design) ? 1 : 0);
    }

    /** The budget at normal effort. It grows with nodes × demands, ever more slowly, up to a cap. */
    public static Budget normal(RoutingProblem problem) {
        double size = Math.max(1, problem.requests().size())
                * (double) problem.topology().nodeCount();
        double total = Math.min(1e9, Math.min(2e4 * size, 4e5 * StrictMath.pow(size, 0.55)));
        double replan = Math.min(2e6, Math.min(1e3 * size, 7.5e4 * StrictMath.pow(size, 0.25)));
        return new Budget(
                4, (long) (total / 4), 1, (long) replan, (long) Math.min(1e8, 4e4 * StrictMath.pow(size, 0.7)), false);
    }

    /** A tenth of the work. */
    public Budget fast() {
        return new Budget(chains / 2, work / 5, 0, replanWork / 5, rescueWork, checked);
    }

    /** For a re-plan that only has to show what fits. */
    public Budget hasty() {
        return new Budget(chains, work, refinements, replanWork / 20, rescueWork, checked);
    }

    /** Twelve times the work. */
    public Budget thorough() {
        return new Budget(4 * chains, 3 * work, 3, 4 * replanWork, 4 * rescueWork, checked);
    }
}
