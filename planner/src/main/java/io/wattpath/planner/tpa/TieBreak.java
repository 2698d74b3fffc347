package io.wattpath.planner.tpa;

import io.wattpath.planner.tpa.program.Goal;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import java.util.Map;

/** Watts do not depend on launch power or frequency, so many settings tie. This picks the one with the best margins. */
public final class TieBreak {
    /** A price of shortfall that no gain in margin can pay. */
    private static final double FORBIDDING_W = 500;

    /** Least powers are far from the best margins, so the search starts at this share of the flat density or more. */
    private static final double QUIETEST_START = 0.5;

    private TieBreak() {}

    /**
     * Takes and leaves a job that meets every threshold.
     *
     * @param moved whether centres were moved from where RGO put them, and so should be drawn back
     */
    public static void run(ProgramRunner runner, boolean moved) {
        if (runner.interference().lightpaths.stream().anyMatch(lightpath -> !lightpath.held)
                && !(moved && attempt(runner, true))) {
            attempt(runner, false);
        }
    }

    private static boolean attempt(ProgramRunner runner, boolean moveCenters) {
        Runnable undo = runner.ordered.checkpoint();
        double quietest = QUIETEST_START * runner.ordered.physics.flatDensityMwPerGhz();
        for (DirectedLightpath lightpath : runner.interference().lightpaths) {
            if (!lightpath.held) {
                lightpath.launch(Math.max(lightpath.densityMwPerGhz, quietest));
            }
        }
        runner.refresh();
        if (runner.settle(new Goal(Map.of(), moveCenters, true, channel -> FORBIDDING_W))
                .isEmpty()) {
            return true;
        }
        undo.run();
        runner.refresh();
        return false;
    }
}
