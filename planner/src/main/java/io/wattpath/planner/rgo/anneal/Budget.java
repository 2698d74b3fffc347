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

    /** In nodes × demands. */
    private static final double MIDDLING = 10_000;

    private static final double LARGE = 50_000;

    /** Whether a design has so many lightpaths that each further one costs much time. */
    static boolean slowToLight(Design design) {
        return design.lightpaths().size() > MANY_LIGHTPATHS;
    }

    /**
     * Whether a problem has far more moves than a search can try. Its chains then end close together, so that two long
     * ones beat four short ones, and it pays to screen the moves.
     */
    static boolean isLarge(RoutingProblem problem) {
        return size(problem) > LARGE;
    }

    static boolean isMiddling(RoutingProblem problem) {
        return size(problem) > MIDDLING && !isLarge(problem);
    }

    private static double size(RoutingProblem problem) {
        return Math.max(1, problem.requests().size())
                * (double) problem.topology().nodeCount();
    }

    /** How often the search may run again after a design like this one. */
    int refinementsOf(Design design) {
        return refinements - (slowToLight(design) ? 1 : 0);
    }

    /** The budget at normal effort. It grows with nodes × demands, ever more slowly, up to a cap. */
    public static Budget normal(RoutingProblem problem) {
        double size = size(problem);
        double total = Math.min(1e9, Math.min(2e4 * size, 4e5 * StrictMath.pow(size, 0.55)));
        double replan = Math.min(2e6, Math.min(1e3 * size, 7.5e4 * StrictMath.pow(size, 0.25)));
        long rescue = (long) Math.min(1e8, 4e4 * StrictMath.pow(size, 0.7));
        return isLarge(problem)
                ? new Budget(2, (long) (total / 7), 1, (long) replan, rescue, false)
                : new Budget(4, (long) (total / 4), 1, (long) replan, rescue, false);
    }

    /** Two chains with a fifth of the work each. */
    public Budget fast() {
        return new Budget(Math.max(2, chains / 2), work / 5, 0, replanWork / 5, rescueWork, checked);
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
