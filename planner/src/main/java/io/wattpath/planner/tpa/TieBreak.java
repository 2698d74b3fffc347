package io.wattpath.planner.tpa;

import java.util.Map;

/** Watts do not depend on launch power or frequency, so many settings tie. This picks the one with the best margins. */
final class TieBreak {
    /** A price of shortfall that no gain in margin can pay. */
    private static final double FORBIDDING_W = 500;

    /** Least powers are far from the best margins, so the search starts at this share of the flat density or more. */
    private static final double QUIETEST_START = 0.5;

    private TieBreak() {}

    /**
     * Takes and leaves a lineup that meets every threshold.
     *
     * @param moved whether centres were moved from where RGO put them, and so should be drawn back
     */
    static void run(Workbench bench, boolean moved) {
        if (bench.interference().beams.stream().anyMatch(beam -> !beam.held) && !(moved && attempt(bench, true))) {
            attempt(bench, false);
        }
    }

    private static boolean attempt(Workbench bench, boolean moveCenters) {
        Runnable undo = bench.lineup.checkpoint();
        double quietest = QUIETEST_START * bench.lineup.physics.flatDensityMwPerGhz();
        for (Beam beam : bench.interference().beams) {
            if (!beam.held) {
                beam.launch(Math.max(beam.densityMwPerGhz, quietest));
            }
        }
        bench.refresh();
        if (bench.settle(new Goal(Map.of(), moveCenters, true, channel -> FORBIDDING_W))
                .isEmpty()) {
            return true;
        }
        undo.run();
        bench.refresh();
        return false;
    }
}
