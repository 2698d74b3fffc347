package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.rgo.routing.RoutingProblem;

/**
 * How much a search over bundles may do, in the steps that {@link BundleSearch#work} counts.
 *
 * @param chains searches from nothing that go side by side
 * @param work what each of them spends
 * @param replanWork what a re-plan spends on gains, once the traffic has its room
 */
public record BundleBudget(int chains, long work, long replanWork) {
    /** It grows with nodes × demands, ever more slowly, up to a cap. */
    public static BundleBudget normal(RoutingProblem problem) {
        double size = Math.max(1, problem.requests().size())
                * (double) problem.topology().nodeCount();
        double work = Math.min(4e9, Math.min(3e5 * size, 3e7 * StrictMath.pow(size, 0.35)));
        return new BundleBudget(2, (long) work, (long) (work / 100));
    }

    public BundleBudget fast() {
        return new BundleBudget(chains, work / 10, replanWork / 5);
    }

    public BundleBudget thorough() {
        return new BundleBudget(2 * chains, 5 * work, 4 * replanWork);
    }
}
