package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import java.util.ArrayList;
import java.util.List;

/** Sets the transponders of ordered lightpaths at the fewest watts that it can find. docs/solver.md describes how. */
public final class TpaSolver {
    private static final String STAGE = "tpa";

    /** Past this many pairs, counted once for every fibre that they share, each convex program takes long. */
    private static final int CROWDED_PAIRS = 60_000;

    private TpaSolver() {}

    /**
     * Solves a job, the same way every time. Lightpaths that cannot be lit are failures in the result, and the rest
     * meet their thresholds under the exact noise model. The watts do not depend on {@link TpaJob#maximiseMargin}.
     *
     * @throws CancellationException if the monitor cancels
     */
    public static TpaResult solve(TpaJob job, Monitor monitor) {
        List<TpaResult> results = new ArrayList<>();
        double done = 0;
        for (TpaJob part : Components.split(job)) {
            monitor.throwIfCancelled();
            results.add(solveConnected(part, monitor));
            done += part.lightpaths().size();
            monitor.progress(STAGE, done / job.lightpaths().size());
        }
        return Components.merge(job, results);
    }

    private static TpaResult solveConnected(TpaJob job, Monitor monitor) {
        OpenJob open = new OpenJob(job);
        OrderedLightpaths ordered = open.ordered;
        Admission.fit(ordered);
        Method method = methodFor(ordered);
        ProgramRunner runner = method.runner(ordered, monitor);
        TieBreak.Placement placement = method.setModes(runner);
        if (job.maximiseMargin()) {
            method.setMargins(runner, tieBreakFor(ordered.physics), placement);
        }
        return open.result(runner);
    }

    /** The method for a connected job, by the lightpaths that have room in its spectrum. */
    public static Method methodFor(OrderedLightpaths ordered) {
        long pairs = ordered.lightpathsByFibre().stream()
                .mapToLong(onFibre -> (long) onFibre.size() * onFibre.size())
                .sum();
        boolean replan = ordered.channels.stream()
                .anyMatch(channel -> channel.pinned && channel.standing != Channel.Standing.FROZEN);
        boolean lags = Interference.wouldLag(ordered);
        if (pairs > CROWDED_PAIRS) {
            if (replan) {
                return Method.CROWDED_REPLAN;
            }
            return lags ? Method.VERY_LARGE : Method.CROWDED;
        }
        if (lags) {
            return replan ? Method.MANY_SPANS_REPLAN : Method.MANY_SPANS;
        }
        return Method.PROGRAMS;
    }

    /** Real equipment is run for its worst margin. */
    public static TieBreak tieBreakFor(Physics physics) {
        return physics.isPlain() ? TieBreak.BY_SUM : TieBreak.WORST_FIRST;
    }
}
