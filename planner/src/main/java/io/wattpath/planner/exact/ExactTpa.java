package io.wattpath.planner.exact;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.Components;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The paper's TPA as a mixed-integer nonlinear program, by branch and bound over the modes. For small jobs.
 *
 * <p><b>What it proves.</b> With the job's routes, loads and spectrum order, its pinned modes and centres, and each
 * lightpath on its side of every reserved range, no choice of modes, sub-carriers, launch powers and centres lights
 * every lightpath under the exact noise model for less than {@link BestFound#boundW}. That holds to the interior-point
 * method's tolerance, in floating point. It says nothing of other routes or another order. In a re-plan, modes more
 * demanding than the priced ones are left out, as they are for {@link TpaSolver}.
 */
public final class ExactTpa {
    /** How the search ended, from best to worst. */
    public enum Proof {
        /** The settings are within {@value BranchAndBound#TOLERANCE_W} W of the bound in each independent part. */
        OPTIMAL,
        /** The search ended, but some cheaper modes came so near their thresholds as to be neither lit nor refuted. */
        UNDECIDED,
        OUT_OF_TIME,
        /** No setting lights every lightpath. */
        INFEASIBLE
    }

    /**
     * The end of a search.
     *
     * @param result the best settings found; if none light every lightpath, those of {@link TpaSolver}
     * @param watts of the transponders that the result lights
     * @param boundW infinite if the job is infeasible
     * @param nodes of the search tree that were solved
     */
    public record BestFound(TpaResult result, double watts, double boundW, Proof status, long nodes) {
        /** The share of the watts that is not proved necessary; infinite unless every lightpath is lit. */
        public double gap() {
            if (!result.failures().isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            return watts > boundW ? 1 - boundW / watts : 0;
        }
    }

    private ExactTpa() {}

    /**
     * Starts from {@link TpaSolver}'s answer, so it is never worse. Time can be exponential in the number of lightpaths
     * whose cheapest mode fails beside its neighbours. The limit is checked between nodes.
     *
     * @throws CancellationException if the monitor cancels
     */
    public static BestFound solve(TpaJob job, Duration timeLimit, Monitor monitor) {
        long start = System.nanoTime();
        List<TpaJob> parts = new ArrayList<>(Components.split(job));
        parts.sort(Comparator.comparingInt(part -> part.lightpaths().size()));
        List<BestFound> outcomes = new ArrayList<>();
        for (TpaJob part : parts) {
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            Duration until = spent.plus(timeLimit.minus(spent).dividedBy(parts.size() - outcomes.size()));
            outcomes.add(new BranchAndBound(part, monitor).search(() -> {
                Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
                monitor.progress("exact-tpa", Math.min(1, (elapsed.toMillis() + 1.0) / (timeLimit.toMillis() + 1.0)));
                return elapsed.compareTo(until) >= 0;
            }));
        }
        return new BestFound(
                Components.merge(job, outcomes.stream().map(BestFound::result).toList()),
                outcomes.stream().mapToDouble(BestFound::watts).sum(),
                outcomes.stream().mapToDouble(BestFound::boundW).sum(),
                outcomes.stream()
                        .map(BestFound::status)
                        .max(Comparator.naturalOrder())
                        .orElse(Proof.OPTIMAL),
                outcomes.stream().mapToLong(BestFound::nodes).sum());
    }
}
