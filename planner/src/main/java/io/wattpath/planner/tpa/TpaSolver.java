package io.wattpath.planner.tpa;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import java.util.ArrayList;
import java.util.List;

/** Sets the transponders of ordered lightpaths at the fewest watts that it can find. docs/solver.md describes how. */
public final class TpaSolver {
    private static final String STAGE = "tpa";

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
        ProgramRunner runner = new ProgramRunner(ordered, monitor);
        if (runner.crowded() && ordered.replanning()) {
            replanCrowded(runner, job.maximiseMargin());
            return open.result(runner);
        }
        boolean atHome = allCheapest(ordered) && powersSuffice(runner);
        if (!atHome) {
            if (runner.distanceHelps() || !ordered.physics.transponder().hasCatalogue()) {
                runner.spread();
            }
            if (!allCheapest(ordered) || !powersSuffice(runner)) {
                if (runner.interference().lags()) {
                    QuickRepair.run(runner, true);
                } else {
                    RoundAndFix.run(runner);
                }
                Repair.run(runner);
                Promotion.run(runner);
            }
        }
        if (job.maximiseMargin()) {
            if (runner.crowded()
                    && !ordered.real
                    && (!allCheapest(ordered) || runner.interference().lags())) {
                MarginAscent.run(runner);
            } else {
                TieBreak.run(runner, !atHome);
            }
        }
        return open.result(runner);
    }

    /** Somebody is waiting, and among lit lightpaths the new ones have little room to move, so no program is solved. */
    private static void replanCrowded(ProgramRunner runner, boolean maximiseMargin) {
        QuickRepair.run(runner, true);
        Repair.run(runner);
        Promotion.run(runner);
        if (maximiseMargin) {
            MarginAscent.run(runner);
        }
    }

    /** Whether some launch powers meet every threshold with modes and centres as they are. If so, they are set. */
    private static boolean powersSuffice(ProgramRunner runner) {
        if (runner.valid()) {
            return true;
        }
        PowerControl powers = new PowerControl(runner).lowered();
        if (powers.meetAll()) {
            powers.apply();
            runner.refresh();
        }
        return runner.valid();
    }

    /** If so, and they meet their thresholds, the modes are optimal. */
    private static boolean allCheapest(OrderedLightpaths ordered) {
        for (Channel channel : ordered.lit()) {
            if (channel.movable()
                    && channel.option().watts() > channel.options.get(0).watts()) {
                return false;
            }
        }
        return true;
    }
}
