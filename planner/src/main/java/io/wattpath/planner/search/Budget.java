package io.wattpath.planner.search;

import io.wattpath.planner.routing.Problem;

/**
 * How much a search may do, in the work units of the moves. Nothing here depends on the machine.
 *
 * @param chains annealing runs that go side by side
 * @param work what each of them spends
 * @param lessons how often the search may run again after seeing what the convex stage made of its design
 * @param replanWork what a re-plan spends
 */
public record Budget(int chains, long work, int lessons, long replanWork) {
    /** The budget for a problem, where {@code scale} is 1 at normal effort. */
    public static Budget of(Problem problem, double scale) {
        double size = Math.max(1, problem.needs().size())
                * (double) problem.topology().nodeCount();
        double total = scale * Tune.d("w", 0.4) * Math.min(2.5e9, Math.min(5e4 * size, 1.0e6 * Math.pow(size, 0.55)));
        int chains = (int) Tune.d("chains", scale > 1 ? 8 : scale < 1 ? 2 : 4);
        long replanWork = (long) (Math.min(scale, 4)
                * Tune.d("rw", 0.5)
                * Math.min(4e6, Math.min(2e3 * size, 1.5e5 * Math.pow(size, 0.25))));
        return new Budget(
                chains,
                (long) (total / chains),
                (int) Tune.d("lessons", scale > 1 ? 3 : scale < 1 ? 0 : 1),
                replanWork);
    }
}
